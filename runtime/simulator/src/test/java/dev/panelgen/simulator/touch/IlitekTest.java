package dev.panelgen.simulator.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.display.Size;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.touch.TouchPanel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class IlitekTest {
    private static final Size RANGE = new Size(16384, 16384);

    private final Master host = Master.ilitek();

    @Test
    void reportsWithOrWithoutTheCommand() {
        Master exact = new Master(new TouchPanel("PANEL", "ILI2130", 0x41, RANGE, RANGE, false, false, false));
        exact.touch.press(0, 8192, 4096);
        String down = "48 40 00 20 00 10" + " 00".repeat(55) + " 01 00 47";
        assertThat(exact.read(64)).isEqualTo(down);
        assertThat(exact.ask("10", 64)).isEqualTo(down);
        exact.touch.lift(0);
        assertThat(exact.read(64)).isEqualTo("48 00 00 20 00 10" + " 00".repeat(55) + " 01 00 87");
        assertThat(exact.read(64)).isEqualTo("48" + " 00".repeat(62) + " B8");
        exact.touch.inject(TouchFault.IMPOSSIBLE_COUNT);
        assertThat(exact.read(64)).endsWith("0B 00 AD");
        exact.touch.inject(TouchFault.ALL_ONES);
        assertThat(exact.read(64)).isEqualTo("FF" + " FF".repeat(63));
    }

    @Test
    void everyPixelScalesBackHoweverTheSensorIsMounted() {
        for (int mount = 0; mount < 8; mount++) {
            boolean mirrorX = (mount & 1) != 0;
            boolean mirrorY = (mount & 2) != 0;
            boolean swapped = (mount & 4) != 0;
            Master mounted =
                    new Master(new TouchPanel("P", "ILI2130", 0x41, Master.GLASS, RANGE, mirrorX, mirrorY, swapped));
            mounted.touch.press(0, 0, 0);
            for (int x = 0; x < 480; x++) {
                mounted.touch.drag(0, x, x % 272);
                ByteBuffer report =
                        ByteBuffer.wrap(Master.HEX.parseHex(mounted.read(6))).order(ByteOrder.LITTLE_ENDIAN);
                int rawX = mirrorX ? 16383 - report.getShort(2) : report.getShort(2);
                int rawY = mirrorY ? 16383 - report.getShort(4) : report.getShort(4);
                assertThat((swapped ? rawY : rawX) * 480 / 16384).isEqualTo(x);
                assertThat((swapped ? rawX : rawY) * 272 / 16384).isEqualTo(x % 272);
            }
        }
    }

    @Test
    void answersItsCommands() {
        assertThat(host.write("42").read(1)).isEqualTo("06");
        assertThat(host.write("40").read(8)).isEqualTo("07 00 00 00 01 0C 11 43");
        host.touch.setFirmwareVersion(7, 0, 0, 0, 0xA1, 0x25, 0x50, 0);
        assertThat(host.write("40").read(8)).isEqualTo("07 00 00 00 A1 25 50 00");
        assertThat(host.write("61").read(9)).isEqualTo("30 21 00 00 00 00 49 4C 49");
        assertThat(host.write("21").read(8)).isEqualTo("00 00 00 00 FF 3F FF 3F");
        assertThat(host.write("20").read(9)).endsWith("0A");
        assertThat(host.write("C0").read(1)).isEqualTo("5A");
        assertThat(host.write("80").read(1)).isEqualTo("50");
    }

    @Test
    void rejectsFirmwareCommandsAndARepeatedStart() {
        for (String command : new String[] {"C1", "C7", "CD", "F0"}) {
            assertThrows(ProtocolViolation.class, () -> host.write(command));
        }
        assertThrows(ProtocolViolation.class, () -> host.ask("40", 8));
    }

    @Test
    void isSilentWhileItStartsOrSleeps() {
        host.touch.press(0, 0, 0);
        assertThrows(
                NoAcknowledgeException.class,
                () -> host.resetFor(10).waitMillis(599).read(1));
        assertThat(host.waitMillis(1).read(2)).isEqualTo("48 40");
        assertThat(host.write("30").read(2)).isEqualTo("00 00");
        assertThat(host.write("31").read(2)).isEqualTo("48 40");
        assertThrows(NoAcknowledgeException.class, () -> host.write("60").read(1));
    }
}
