package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.eve.Allocation;
import dev.panelgen.eve.EveImage;
import dev.panelgen.examples.drivers.BT815;
import dev.panelgen.examples.drivers.BT815.Primitive;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.Counters;
import dev.panelgen.simulator.eve.PowerState;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageTest {
    private final Bench bench = new Bench(WF50FSYBGDSGA.PANEL);
    private final WF50FSYBGDSGA display =
            WF50FSYBGDSGA.spiQuad(bench.module.spi()).open();

    /** Red and green above, blue and white or nothing below. */
    static BufferedImage quarters(boolean alpha) {
        BufferedImage image =
                new BufferedImage(64, 32, alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        int[] colors = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0x00FFFFFF};
        for (int i = 0; i < 64 * 32; i++) {
            image.setRGB(i % 64, i / 64, colors[i % 64 / 32 + i / 64 / 16 * 2]);
        }
        return image;
    }

    static byte[] file(BufferedImage image, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Test
    void drawingShowsTheCanvasAgainAfterACommandThatSwapsByItself() {
        var noted = WF50FSYBGDSGA.spiQuad(bench).open();
        noted.fill(0xFF0000);
        bench.take();
        noted.fill(0, 0, 1, 1, 0xFF00);
        // CMD_SWAP is 0xFFFFFF01.
        assertThat(bench.takeFifo()).doesNotContain("01 FF FF FF");
        noted.commands().logo().submit();
        bench.take();
        noted.fill(0, 0, 1, 1, 0xFF00);
        assertThat(bench.takeFifo()).endsWith("01 FF FF FF");
    }

    @Test
    void anImageGivenToAHandleCanBeScaled() {
        display.frame()
                .clear()
                .bitmapHandle(3)
                .bitmap(display.upload(quarters(false)))
                .bitmapSize(BT815.Filter.NEAREST, BT815.Wrap.BORDER, BT815.Wrap.BORDER, 128, 64)
                .loadIdentity()
                .scale(2, 2)
                .setMatrix()
                .begin(Primitive.BITMAPS)
                .vertex(100, 100)
                .show();
        assertThat(new int[] {
                    bench.pixel(162, 130),
                    bench.pixel(165, 130),
                    bench.pixel(162, 133),
                    bench.pixel(226, 162),
                    bench.pixel(228, 162)
                })
                .isEqualTo(new int[] {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF, 0});
    }

    @Test
    void runningOutOfMemoryDoesNotEndARest() {
        display.allocate(1_000_000);
        display.deepSleep();
        assertThrows(DisplayException.class, () -> display.upload(new int[200 * 200], 200, 200));
        assertThat(bench.module.powerState()).isEqualTo(PowerState.SLEEP);
        assertThrows(DisplayException.class, () -> display.fill(0xFF0000));
        assertThat(bench.module.powerState()).isEqualTo(PowerState.SLEEP);
        display.wake();
        bench.assertDraws(display);
    }

    @Test
    void aCommandThatWasRefusedSwapsNothing() {
        showADotOverTheCanvas();
        var commands = display.commands();
        assertThrows(IllegalArgumentException.class, () -> commands.spinner(0, 0, 4, 0));
        commands.coldStart().submit();
        display.fill(0x0000FF);
        assertThat(bench.pixel(790, 470)).isEqualTo(0xFFFFFF);
    }

    @ParameterizedTest
    @EnumSource(Rotation.class)
    void aFullScreenPictureIsOneCallInEveryRotation(Rotation rotation) {
        display.fill(0xFF0000);
        display.setRotation(rotation);
        int[] picture = Bench.noise(800 * 480, 1);
        display.draw(picture);
        int[] upright = new int[picture.length];
        Arrays.setAll(
                upright,
                i -> picture[
                        switch (rotation) {
                            case DEGREES_0 -> i;
                            case DEGREES_90 -> (799 - i % 800) * 480 + i / 800;
                            case DEGREES_180 -> picture.length - 1 - i;
                            case DEGREES_270 -> i % 800 * 480 + 479 - i / 800;
                        }]);
        Bench.assertSame(Bench.pixels(bench.module.screen()), upright);
    }

    @Test
    void regionsAndFillsAreClippedAndAddUp() {
        int[] expected = new int[800 * 480];
        Random random = new Random(2);
        for (int step = 0; step < 60; step++) {
            int width = step % 7 == 0 ? 1000 : 1 + random.nextInt(step % 3 == 0 ? 12 : 300);
            int height = 1 + random.nextInt(120);
            int x = width == 1000 ? -9 : random.nextInt(900) - 80;
            int y = random.nextInt(560) - 60;
            int[] pixels = Bench.noise(width * height, step);
            if (step % 2 == 0) {
                display.draw(pixels, x, y, width, height);
            } else {
                Arrays.fill(pixels, pixels[0]);
                display.fill(x, y, width, height, pixels[0]);
            }
            for (int row = Math.max(0, y); row < Math.min(480, y + height); row++) {
                for (int column = Math.max(0, x); column < Math.min(800, x + width); column++) {
                    expected[row * 800 + column] = pixels[(row - y) * width + column - x];
                }
            }
        }
        Bench.assertSame(Bench.pixels(bench.module.screen()), expected);
    }

    @Test
    void replacedPixelsShowInTheFrameThatHoldsTheImage() {
        EveImage opaque = display.upload(new int[2], 2, 1);
        EveImage clear = display.uploadArgb(new int[2], 2, 1);
        display.frame()
                .clearColorRgb(0x0000FF)
                .clear()
                .image(opaque, 10, 10)
                .image(clear, 20, 10)
                .show();

        display.replacePixels(opaque, new int[] {0xFF0000, 0x00FF00});
        display.replacePixels(clear, new int[] {0xFFFF0000, 0x0000FF00});

        assertThat(new int[] {bench.pixel(10, 10), bench.pixel(11, 10), bench.pixel(20, 10), bench.pixel(21, 10)})
                .isEqualTo(new int[] {0xFF0000, 0x00FF00, 0xFF0000, 0x0000FF});
    }

    @Test
    void replacingRefusesAWrongCountAndAClosedImage() {
        EveImage image = display.upload(new int[6], 3, 2);
        assertThat(assertThrows(IllegalArgumentException.class, () -> display.replacePixels(image, new int[7])))
                .hasMessageThat()
                .isEqualTo("WF50FSYBGDSGA: an image of 3x2 takes 6 pixels, not 7");
        image.close();
        assertThat(assertThrows(IllegalStateException.class, () -> display.replacePixels(image, new int[6])))
                .hasMessageThat()
                .contains("closed");
    }

    @Test
    void drawingReplacesAFrameUnlessItHoldsTheCanvas() {
        showADotOverTheCanvas();
        display.fill(0x0000FF);
        assertThat(bench.pixel(790, 470)).isEqualTo(0xFFFFFF);
        assertThat(bench.pixel(0, 0)).isEqualTo(0x0000FF);
        display.frame().clearColorRgb(0xFF0000).clear().show();
        display.fill(0, 0, 1, 1, 0x00FF00);
        assertThat(bench.pixel(790, 470)).isEqualTo(0x0000FF);
    }

    @Test
    void thereIsRoomForOneScreen() {
        display.fill(0xFFFFFF);
        assertThat(assertThrows(DisplayException.class, () -> display.upload(new int[800 * 480], 800, 480)))
                .hasMessageThat()
                .contains("an image of 800x480 needs 768000 bytes, and the largest free piece has 280576");
        display.releaseCanvas();
        assertThat(bench.pixel(0, 0)).isEqualTo(0);
        Counters before = bench.module.counters();
        display.upload(new int[800 * 480], 800, 480);
        assertThat(768_000.0 / bench.module.counters().since(before).bytes()).isAtLeast(0.998);
    }

    @ParameterizedTest
    @ValueSource(strings = {"image", "alpha image", "png", "alpha png", "jpeg"})
    void everyKindOfUploadDrawsBeyondColumn511(String kind) {
        boolean alpha = kind.startsWith("alpha");
        display.allocate(5);
        EveImage image = kind.endsWith("image")
                ? display.upload(quarters(alpha))
                : display.upload(file(quarters(alpha), kind.replace("alpha ", "")));
        display.frame()
                .clearColorRgb(0x808080)
                .clear()
                .image(image, 730, 440)
                .image(image, -32, 0)
                .show();
        BufferedImage screen = bench.module.screen();
        int[][] points = {
            {740, 445, 0xFF0000},
            {780, 445, 0x00FF00},
            {740, 465, 0x0000FF},
            {10, 5, 0x00FF00},
            {729, 445, 0x808080},
            {780, 465, alpha ? 0x808080 : 0xFFFFFF}
        };
        for (int[] point : points) {
            assertThat(screen.getRGB(point[0], point[1]) & 0xF0F0F0).isEqualTo(point[2] & 0xF0F0F0);
        }
    }

    @Test
    void aPngLeavesTheTopOfMemoryAsItWas() {
        Allocation below = display.allocate(0x0F5800);
        Allocation top = display.allocate(42 * 1024);
        byte[] kept = new byte[top.bytes()];
        new Random(3).nextBytes(kept);
        display.writeMemory(top.address(), kept);
        below.close();
        display.frame()
                .clear()
                .image(display.upload(file(quarters(true), "png")), 0, 0)
                .show();
        assertThat(bench.pixel(1, 1)).isEqualTo(0xFF0000);
        assertThat(bench.module.memory(0x0F5800, kept.length)).isEqualTo(kept);
    }

    private void showADotOverTheCanvas() {
        display.frame()
                .clear()
                .canvas()
                .pointSize(9)
                .begin(Primitive.POINTS)
                .vertex(790, 470)
                .show();
    }
}
