package dev.panelgen.simulator.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.simulator.ProtocolViolation;
import org.junit.jupiter.api.Test;

class GoodixTest {
    private final Master host = Master.goodix();
    private final VirtualTouch touch = host.touch;

    @Test
    void keepsAReportUntilTheHostClearsIt() {
        assertThat(host.ask("81 4E", 1)).isEqualTo("00");
        touch.press(0, 300, 100);
        assertThat(host.ask("81 4E", 9)).isEqualTo("81 00 2C 01 64 00 18 00 00");
        assertThat(host.write("81 4E 00").ask("81 4E", 1)).isEqualTo("00");
        assertThat(host.waitMillis(17).ask("81 4E", 1)).isEqualTo("81");
        touch.lift(0);
        assertThat(host.ask("81 4E", 1)).isEqualTo("81");
        assertThat(host.write("81 4E 00").ask("81 4E", 1)).isEqualTo("80");
        touch.inject(TouchFault.IMPOSSIBLE_COUNT);
        assertThat(host.write("81 4E 00").ask("81 4E", 1)).isEqualTo("86");
    }

    @Test
    void describesItself() {
        assertThat(host.ask("81 40", 4)).isEqualTo("39 31 31 00");
        assertThat(host.ask("80 48", 5)).isEqualTo("E0 01 10 01 05");
        int sum = 0;
        for (byte value : Master.HEX.parseHex(host.ask("80 47", 185))) {
            sum += value;
        }
        assertThat(sum & 0xFF).isEqualTo(0);
    }

    @Test
    void latchesItsAddressFromTheInterruptLine() {
        endResetWithInterrupt(true);
        host.waitMillis(5).touch.interrupt().drive(false);
        host.waitMillis(50).touch.interrupt().release();
        assertThrows(NoAcknowledgeException.class, () -> host.read(1));
        host.address = 0x14;
        assertThat(host.ask("81 40", 1)).isEqualTo("39");
        endResetWithInterrupt(false);
        host.waitMillis(55).touch.interrupt().release();
        host.address = 0x5D;
        assertThat(host.ask("81 40", 1)).isEqualTo("39");
    }

    @Test
    void rejectsAHurriedReset() {
        endResetWithInterrupt(true);
        assertThrows(
                ProtocolViolation.class,
                () -> host.waitMillis(4).touch.interrupt().drive(false));
        assertThrows(
                ProtocolViolation.class,
                () -> host.waitMillis(49).touch.interrupt().release());
    }

    @Test
    void wakesByAPulseAfterItHasSleptLongEnough() {
        touch.interrupt().drive(false);
        host.waitMillis(5).write("80 40 05").waitMillis(50);
        assertThrows(ProtocolViolation.class, this::pulseHigh);
        assertThrows(NoAcknowledgeException.class, () -> host.waitMillis(60).read(1));
        pulseHigh();
        host.waitMillis(50).touch.interrupt().release();
        assertThat(host.ask("81 40", 1)).isEqualTo("39");
    }

    private void pulseHigh() {
        touch.interrupt().drive(true);
        host.waitMillis(2).touch.interrupt().drive(false);
    }

    private void endResetWithInterrupt(boolean high) {
        touch.reset().set(false);
        host.waitMillis(20).touch.interrupt().drive(high);
        host.waitMillis(1).touch.reset().set(true);
    }
}
