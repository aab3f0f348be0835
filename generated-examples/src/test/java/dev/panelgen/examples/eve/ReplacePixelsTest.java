package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.display.DisplayException;
import dev.panelgen.eve.EveImage;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.simulator.eve.PowerState;
import dev.panelgen.simulator.eve.VirtualEveModule;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplacePixelsTest {
    private final VirtualEveModule module = new VirtualEveModule(RFE430W_EYW_DSG.PANEL);

    /** Pixels are packed in blocks of 2,048. */
    @ParameterizedTest
    @ValueSource(ints = {9, 4096, 4099, Integer.MAX_VALUE})
    void imagesAroundABlockAreReplacedAndTheirNeighboursKept(int limit) {
        var display = RFE430W_EYW_DSG.spi(module.spi().limitTransfersTo(limit)).open();
        for (int[] size : new int[][] {{1, 1}, {3, 1}, {23, 89}, {32, 64}, {3, 683}, {17, 241}}) {
            int[] pixels = Bench.noise(size[0] * size[1], limit);
            EveImage opaque = display.upload(new int[pixels.length], size[0], size[1]);
            EveImage clear = display.uploadArgb(new int[pixels.length], size[0], size[1]);
            EveImage last = display.upload(new int[] {0x123456}, 1, 1);
            display.replacePixels(clear, pixels);
            display.replacePixels(opaque, pixels);
            assertHolds(opaque, pixels, false);
            assertHolds(clear, pixels, true);
            assertHolds(last, new int[] {0x123456}, false);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRetryIsRightAfterAFailureAtEachTransfer(boolean resting) {
        var display = RFE430W_EYW_DSG.spiDual(module.spi().limitTransfersTo(64)).open();
        EveImage image = display.upload(new int[99], 11, 9);
        if (resting) {
            display.deepSleep();
        }
        for (int nth = 1; ; nth++) {
            module.faults().failOperation(nth, nth % 3 * 6);
            try {
                display.replacePixels(image, Bench.noise(99, -nth));
                assertThat(module.faults().isFailurePending()).isTrue();
                assertThat(nth).isGreaterThan(5);
                return;
            } catch (DisplayException e) {
                assertThat(e).hasMessageThat().startsWith("RFE430W-EYW-DSG: replacePixels failed: ");
            }
            int[] pixels = Bench.noise(99, nth);
            display.replacePixels(image, pixels);
            assertHolds(image, pixels, false);
            assertThat(module.powerState()).isEqualTo(resting ? PowerState.SLEEP : PowerState.ACTIVE);
        }
    }

    @Test
    void oneThreadReplacesWhileAnotherFills() {
        var display = RFE430W_EYW_DSG.spi(module.spi().limitTransfersTo(64)).open();
        EveImage image = display.upload(new int[99], 11, 9);
        var filling = CompletableFuture.runAsync(() -> {
            for (int round = 0; round < 300; round++) {
                display.fill(round, 0, 99, 1, 0xFF0000);
            }
        });
        int round = 0;
        do {
            int[] pixels = Bench.noise(99, round++);
            display.replacePixels(image, pixels);
            assertHolds(image, pixels, false);
        } while (!filling.isDone());
        filling.join();
        assertThat(Arrays.stream(module.screen().getRGB(0, 0, 398, 1, null, 0, 398))
                        .distinct()
                        .toArray())
                .isEqualTo(new int[] {0xFFFF0000});
    }

    /** RGB565 and ARGB4 are both 16 bits, low byte first, with blue at the bottom. */
    private void assertHolds(EveImage image, int[] pixels, boolean alpha) {
        assertThat(image.hasAlpha()).isEqualTo(alpha);
        ByteBuffer expected = ByteBuffer.allocate(2 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int pixel : pixels) {
            int red = pixel >> 16 & 0xFF;
            int green = pixel >> 8 & 0xFF;
            int blue = pixel & 0xFF;
            int argb4 = (pixel >>> 24) / 16 * 4096 + red / 16 * 256 + green / 16 * 16 + blue / 16;
            expected.putShort((short) (alpha ? argb4 : red / 8 * 2048 + green / 4 * 32 + blue / 8));
        }
        assertThat(module.memory(image.address(), image.bytes())).isEqualTo(expected.array());
    }
}
