package dev.panelgen.simulator.benchmark;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.bus.Strobe;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RigTest {
    private static final Frequency CLOCK = Frequency.ofMegahertz(10);

    private final Rig rig = new Rig(Rig.COUNTING);
    private final Tally tally = new Tally();

    @Test
    void spiTrafficIsAveragedOverOperations() {
        SpiBus spi = rig.spi();
        OutputPin dc = rig.dc();
        spi.write(ByteBuffer.allocate(7), CLOCK, SpiLanes.SINGLE);
        rig.forgetTraffic();
        dc.set(true);
        dc.set(true);
        spi.write(ByteBuffer.allocate(1000), CLOCK, SpiLanes.SINGLE);
        tally.count(rig);
        spi.write(ByteBuffer.allocate(3000), CLOCK, SpiLanes.QUAD);
        tally.count(rig);

        assertThat(tally.wireBytes()).isEqualTo(2000);
        assertThat(tally.transfers()).isEqualTo(1);
        assertThat(tally.dcChanges()).isEqualTo(0.5);
        // 800 us and 600 us of bits, two transfers of 20 us and one change of D/C of 5 us.
        assertThat(tally.busMicros()).isWithin(1e-6).of(722.5);
        assertThat(tally.busFps()).isWithin(0.01).of(1384.08);
    }

    @Test
    void aChipAnswersByAddressWithTheLowByteFirst() {
        ByteBuffer reply = ByteBuffer.allocate(2);
        rig.spi(Map.of(0x302574, 0xFFC, 0x302000, 0x7C))
                .writeThenRead(ByteBuffer.wrap(new byte[] {0x30, 0x25, 0x74, 0}), reply, CLOCK, SpiLanes.SINGLE);
        tally.count(rig);

        assertThat(reply.array()).isEqualTo(new byte[] {(byte) 0xFC, 0x0F});
        assertThat(tally.wireBytes()).isEqualTo(6);
    }

    @Test
    void aParallelWordCountsItsLinesAndOneStrobe() {
        Strobe strobe = new Strobe(Duration.ofNanos(40), Duration.ofNanos(60));
        ParallelBus bus = rig.parallel(18);
        bus.writeCommand(0x2C, strobe);
        bus.writeData(new int[100], 99, strobe);
        tally.count(rig);

        assertThat(tally.wireBytes()).isEqualTo(225);
        assertThat(tally.dcChanges()).isEqualTo(1);
        assertThat(tally.busMicros()).isWithin(1e-9).of(10 + 2 * 20 + 5);
    }

    @Test
    void anI2cByteTakesNineClocks() {
        ByteBuffer reply = ByteBuffer.allocate(2);
        rig.i2c(new byte[] {5, 6, 7}).writeThenRead(0x38, ByteBuffer.allocate(1), reply);
        tally.count(rig);

        assertThat(reply.array()).isEqualTo(new byte[] {5, 6});
        assertThat(tally.busMicros()).isWithin(1e-9).of(20 + 5 * 22.5);
    }

    @Test
    void waitsTakeNoRealTime() {
        SpiBus spi = rig.spi();
        spi.clock().sleepNanos(Duration.ofDays(1).toNanos());
        assertThat(spi.clock().nanoTime()).isEqualTo(Duration.ofDays(1).toNanos());
    }

    @Test
    void closesTheLatestFirstAndGoesOnAfterAFailure() {
        List<String> closed = new ArrayList<>();
        rig.own(() -> closed.add("bus"));
        rig.own(() -> {
            closed.add("driver");
            throw new IllegalStateException("unplugged");
        });

        assertThat(assertThrows(RuntimeException.class, rig::close).getSuppressed())
                .hasLength(1);
        assertThat(closed).containsExactly("driver", "bus").inOrder();
    }

    @Test
    void aWrongDeviceIsExplained() {
        assertRefused(() -> new Rig("spidev").close(), "'spidev' is not role:name");
        assertRefused(() -> new Rig("cs:8").close(), "'cs' is not a role");
        assertRefused(() -> new Rig("dc:1+dc:2").close(), "names 'dc' twice");
        assertRefused(() -> new Rig("dc:1").pin("reset"), "+reset:none");
        assertRefused(() -> new Rig("dc:1").parallel(8), "-p wiring=");
        assertRefused(() -> new Rig("spi:x").spi(), "Add panelgen-linux");
        assertThat(new Rig("reset:none").optionalPin("reset")).isEmpty();
    }

    private static void assertRefused(Executable call, String text) {
        assertThat(assertThrows(IllegalArgumentException.class, call))
                .hasMessageThat()
                .contains(text);
    }
}
