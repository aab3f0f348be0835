package dev.panelgen.eve;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.DisplayException;
import dev.panelgen.eve.EveProtocol.Register;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
    private static final String EMPTY_FRAME = "00 00 00 CC 00 00 00 10 01 00 00 CC";

    private final RecordingChip chip = new RecordingChip();
    private final SampleDriver display = chip.open();

    @Test
    void aFrameThatFitsIsOneReadAndOneWrite() {
        display.frame().show();
        assertThat(chip.lines)
                .containsExactly("1 x 30 MHz: 00 70 3C 00", "1 x 30 MHz: 80 70 40 " + EMPTY_FRAME)
                .inOrder();
    }

    @Test
    void everyCodePointIsEncodedAsTheJdkDoes() {
        StringBuilder text = new StringBuilder();
        for (int code = 1; code <= Character.MAX_CODE_POINT; code += code < 0x900 ? 1 : 0x7F) {
            text.appendCodePoint(Character.getType(code) == Character.SURROGATE ? 0x10000 : code);
        }
        display.commands().text(-2, text).submit();
        byte[] utf8 = text.toString().getBytes(UTF_8);
        assertThat(chip.takeCommands())
                .isEqualTo("AA 00 00 CC FE FF 00 00 "
                        + RecordingChip.HEX.formatHex(Arrays.copyOf(utf8, utf8.length / 4 * 4 + 4)));
    }

    @Test
    void textCannotEndACommandOrSplitALabel() {
        display.commands().toggle("\0\uD800", "\u00FE").submit();
        assertThat(chip.takeCommands()).isEqualTo("BB 00 00 CC EF BF BD EF BF BD FE C3 BE 00 00 00");
    }

    @Test
    void aCallThatThrowsAddsNothing() {
        SampleDriver.Frame frame = display.frame();
        assertThat(assertThrows(IllegalArgumentException.class, () -> frame.text(40000, "")))
                .hasMessageThat()
                .isEqualTo("SAMPLE: TEXT x takes -32768 to 32767, not 40000");
        assertThrows(NullPointerException.class, () -> frame.text(0, null));
        assertThrows(IllegalArgumentException.class, () -> frame.vertex(Double.NaN, 0));
        frame.show();
        assertThat(chip.takeCommands()).isEqualTo(EMPTY_FRAME);
    }

    @Test
    void anAbandonedFrameIsDroppedAndASentOneIsClosed() {
        display.frame().word(1);
        SampleDriver.Frame frame = display.frame();
        frame.show();
        assertThrows(IllegalStateException.class, frame::show);
        assertThrows(IllegalStateException.class, () -> frame.word(1));
        assertThrows(IllegalStateException.class, () -> display.commands().show());
        assertThat(chip.takeCommands()).isEqualTo(EMPTY_FRAME);
    }

    @Test
    void verticesFollowTheFormatThroughSavedContexts() {
        display.commands()
                .vertex(1, -1)
                .word(0x12000000)
                .word(0x18000000)
                .vertex(1, -1)
                .word(0x13000000)
                .vertex(0.25, 0)
                .submit();
        assertThat(chip.takeCommands())
                .isEqualTo("FC 4F 00 80 00 00 00 12 00 00 00 18 FF 1F 00 80 00 00 00 13 00 10 00 80");
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 16, 17, 100, 4096})
    void aLongFrameWaitsForASlowChip(int limit) {
        RecordingChip slow = new RecordingChip();
        slow.maxTransfer = limit;
        SampleDriver driver = slow.open();
        slow.drainPerLook = 12;
        driver.commands().text(0, "x".repeat(999)).submit();
        assertThat(slow.takeCommands()).isEqualTo("AA 00 00 CC 00 00 00 00 " + "78 ".repeat(999) + "00");
    }

    @Test
    void aFaultIsReportedOnceAndRecoveredFrom() {
        chip.fault("no such font");
        CoprocessorFault fault =
                assertThrows(CoprocessorFault.class, () -> display.frame().show());
        assertThat(fault.chipText()).isEqualTo("no such font");
        assertThat(fault).hasMessageThat().startsWith("SAMPLE: show failed: the coprocessor faulted with \"no such");
        assertThat(chip.restarts).isEqualTo(1);
        display.frame().show();
        assertThat(chip.takeCommands()).isEqualTo(EMPTY_FRAME);
    }

    @Test
    void aRecoveryThatIsCutShortKeepsWhatItSaved() {
        chip.memory.putShort(SampleDriver.PATCH.address(), (short) 0x1234);
        chip.fault("fault");
        // Space, id, report, save and the write that resets come first.
        chip.failIn = 6;
        assertThrows(DisplayException.class, display::awaitIdle);
        assertThat(chip.memory.getShort(SampleDriver.PATCH.address())).isEqualTo(0);
        display.frame().show();
        assertThat(chip.memory.getShort(SampleDriver.PATCH.address())).isEqualTo(0x1234);
    }

    @Test
    void aFailedWriteRestartsTheCoprocessorBeforeTheNextFrame() {
        chip.failIn = 2;
        assertThat(assertThrows(DisplayException.class, () -> display.frame().show()))
                .hasMessageThat()
                .isEqualTo("SAMPLE: show failed: the cable is out");
        display.frame().show();
        assertThat(chip.restarts).isEqualTo(1);
        assertThat(chip.takeCommands()).isEqualTo(EMPTY_FRAME);
    }

    @Test
    void onlyAStallCountsTowardsTheTimeout() {
        SampleDriver driver = chip.open(SampleDriver.on(chip, SpiLanes.SINGLE).commandTimeout(Duration.ofMillis(5)));
        chip.drainPerLook = 4;
        long start = chip.nanoTime();
        driver.commands().text(0, "x".repeat(240)).submit();
        assertThat(chip.nanoTime() - start).isGreaterThan(10_000_000);
        chip.drainPerLook = 0;
        assertThat(assertThrows(
                        DisplayException.class, () -> driver.commands().word(1).submit()))
                .hasMessageThat()
                .contains("took no word for 5 ms");
        assertThat(chip.restarts).isEqualTo(1);
    }

    @Test
    void aChipThatHasGoneIsNotTakenForAFault() {
        chip.fault("");
        chip.memory.put(RecordingChip.address(Register.REG_ID), (byte) 0xFF);
        assertThat(assertThrows(DisplayException.class, display::awaitIdle))
                .hasMessageThat()
                .contains("no longer identifies itself");
    }
}
