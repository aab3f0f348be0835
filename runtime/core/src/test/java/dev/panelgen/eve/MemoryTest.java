package dev.panelgen.eve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.DisplayException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MemoryTest {
    private final RecordingChip chip = new RecordingChip();
    private final SampleDriver display = chip.open();

    @Test
    void allocationsNeverOverlapAndAllComeBack() {
        Random random = new Random(1);
        List<Allocation> live = new ArrayList<>();
        for (int step = 0; step < 2000; step++) {
            if (live.size() == 12) {
                live.remove(random.nextInt(12)).close();
            }
            Allocation next = display.allocate(1 + random.nextInt(170));
            assertThat(next.address() % 4).isEqualTo(0);
            for (Allocation other : live) {
                assertThat(next.address() >= other.address() + other.bytes()
                                || other.address() >= next.address() + next.bytes())
                        .isTrue();
            }
            live.add(next);
        }
        live.forEach(Allocation::close);
        assertThat(display.allocate(SampleDriver.MEMORY).address()).isEqualTo(0);
    }

    @Test
    void runningOutSaysWhatIsLeft() {
        Allocation first = display.allocate(200);
        display.allocate(3800);
        first.close();
        assertThat(assertThrows(DisplayException.class, () -> display.fill(0)))
                .hasMessageThat()
                .startsWith("SAMPLE: fill failed: out of graphics memory: the canvas of 20x10 needs 400 bytes, and the"
                        + " largest free piece has 200 (296 of 4096 are free)");
    }

    @Test
    void anImageThatIsGoneIsRefused() {
        EveImage closed = display.upload(new int[4], 2, 2);
        SampleDriver.Frame frame = display.frame().image(closed, 0, 0);
        closed.close();
        assertThat(assertThrows(IllegalStateException.class, frame::show))
                .hasMessageThat()
                .isEqualTo("SAMPLE: the 2x2 image at 0x00 was closed");

        EveImage lost = display.upload(new int[4], 2, 2);
        closed.close();
        assertThat(display.freeMemory()).isEqualTo(SampleDriver.MEMORY - 8);
        assertThat(assertThrows(
                        IllegalStateException.class,
                        () -> new RecordingChip().open().frame().image(lost, 0, 0)))
                .hasMessageThat()
                .contains("another display");
        display.init();
        assertThat(assertThrows(
                        IllegalStateException.class, () -> display.frame().bitmap(lost)))
                .hasMessageThat()
                .contains("the chip was reset");
    }

    @Test
    void aFailedUploadTakesNoRoom() {
        chip.failIn = 2;
        assertThrows(DisplayException.class, () -> display.upload(new int[4], 2, 2));
        assertThat(display.freeMemory()).isEqualTo(SampleDriver.MEMORY);
    }

    @Test
    void pixelsArePackedLowByteFirst() {
        display.upload(new int[] {0xFF0000, 0x00FF08}, 2, 1);
        display.uploadArgb(new int[] {0x1F2F3F4F}, 1, 1);
        assertThat(RecordingChip.HEX.formatHex(display.readMemory(0, 6))).isEqualTo("00 F8 E1 07 34 12");
    }

    @Test
    void splitTransfersAreAddressedAgain() {
        byte[] bytes = new byte[301];
        new Random(2).nextBytes(bytes);
        for (int limit = 9; limit < 320; limit++) {
            RecordingChip small = new RecordingChip();
            small.maxTransfer = limit;
            small.quad = limit % 2 == 1;
            SampleDriver driver = small.open();
            driver.writeMemory(0xF1, bytes);
            assertThat(small.memory.slice(0xF1, 301)).isEqualTo(ByteBuffer.wrap(bytes));
            assertThat(driver.readMemory(0xF1, 301)).isEqualTo(bytes);
        }
    }
}
