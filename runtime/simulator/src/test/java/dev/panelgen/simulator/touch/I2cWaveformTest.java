package dev.panelgen.simulator.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.simulator.Vcd;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.nio.file.Path;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class I2cWaveformTest {
    @TempDir
    Path folder;

    private Vcd record(int kilohertz) throws IOException {
        Master host = Master.focalTech();
        host.touch.i2c().fixClockAt(Frequency.ofKilohertz(kilohertz));
        Waveform waveform = host.touch.recordWaveform();
        host.touch.press(0, 300, 100);
        host.ask("02", 3);
        host.address = 0x39;
        assertThrows(NoAcknowledgeException.class, () -> host.read(1));
        return new Vcd(waveform, folder);
    }

    @Test
    void sigrokDecodesIt() throws Exception {
        String classes = "i2c=start:repeat-start:stop:ack:nack:address-read:address-write:data-read:data-write";
        assertThat(record(400).decodeInSigrok("i2c:scl=SCL:sda=SDA", classes))
                .isEqualTo("Start Write Address write: 38 ACK Data write: 02 ACK Start repeat Read Address read: 38 ACK"
                        + " Data read: 01 ACK Data read: 01 ACK Data read: 2C NACK Stop"
                        + " Start Read Address read: 39 NACK Stop");
    }

    /** The limits are those of the I2C specification, UM10204, and of section 12.1 of the WF43HSIAEDNGB datasheet. */
    @Test
    void meetsTheLimitsOfEachMode() throws IOException {
        check(100, 4700, 4000, 3450);
        check(400, 1300, 600, 900);
        check(1000, 500, 260, 450);
    }

    private void check(int kilohertz, long low, long high, long longestHold) throws IOException {
        Vcd vcd = record(kilohertz);
        TreeSet<Long> rises = new TreeSet<>(vcd.edges("SCL", true));
        TreeSet<Long> falls = new TreeSet<>(vcd.edges("SCL", false));
        for (long fall : falls.tailSet(falls.first(), false)) {
            assertThat(rises.higher(fall) - fall).isAtLeast(low * 1000);
            assertThat(fall - rises.lower(fall)).isAtLeast(high * 1000);
            assertThat(fall - falls.lower(fall)).isAtLeast(1_000_000_000 / kilohertz);
        }
        TreeSet<Long> data = new TreeSet<>(vcd.edges("SDA", true));
        data.addAll(vcd.edges("SDA", false));
        TreeSet<Long> all = new TreeSet<>(data);
        all.addAll(rises);
        all.addAll(falls);
        int conditions = 0;
        for (long edge : data) {
            Long before = all.lower(edge);
            Long after = all.higher(edge);
            if (before != null && falls.contains(before)) {
                assertThat(edge - before).isIn(Range.openClosed(0L, longestHold * 1000));
                assertThat(after - edge).isAtLeast(250_000);
            } else {
                conditions++;
                assertThat(edge - (before == null ? 0 : before)).isAtLeast(4_700_000);
                assertThat(after == null || after - edge >= 4_700_000).isTrue();
            }
        }
        assertThat(conditions).isEqualTo(5);
    }
}
