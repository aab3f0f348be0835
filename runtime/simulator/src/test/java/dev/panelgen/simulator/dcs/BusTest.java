package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.bus.SpiLanes.QUAD;
import static dev.panelgen.bus.SpiLanes.SINGLE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.simulator.Counters;
import dev.panelgen.simulator.VirtualSpiBus;
import dev.panelgen.simulator.wire.Traffic;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class BusTest {
    private final Host host = Host.running();
    private final VirtualDcsModule module = host.module;
    private final VirtualSpiBus spi = module.spi();

    @Test
    void aFrameTakesItsTimeOnTheWire() {
        Counters before = module.counters();
        long start = spi.clock().nanoTime();
        ByteBuffer frame = ByteBuffer.allocateDirect(153_600);

        host.send("2C").module.dc().set(true);
        spi.limitTransfersTo(153_600).write(frame, Host.CLOCK, SINGLE);

        assertThat((spi.clock().nanoTime() - start) / 1e6).isWithin(0.01).of(122.88);
        assertThat(frame.hasRemaining()).isFalse();
        assertThat(module.counters().since(before)).isEqualTo(new Traffic(4, 2, 153_601, 2));
    }

    @Test
    void refusesWhatARealBusWould() {
        assertThrows(BusException.class, () -> spi.write(ByteBuffer.allocate(4097), Host.CLOCK, SINGLE));
        assertThrows(BusException.class, () -> host.readSerial("2E", 4096));
        assertThrows(BusException.class, () -> spi.write(Host.bytes("00"), Host.CLOCK, QUAD));
        spi.fixClockAt(Frequency.ofMegahertz(20));
        assertThat(assertThrows(BusException.class, () -> host.raw("00")))
                .hasMessageThat()
                .isEqualTo("a transfer asks for at most 10 MHz, and this bus is fixed at 20 MHz");
        assertThat(host.transcript()).isEmpty();
    }

    @Test
    void aFailedTransferDeliversItsFirstBytes() {
        host.send("2C 00 00 00 00; 2C");
        module.faults().failOperation(2, 3);

        module.dc().set(true);
        assertThat(module.faults().isFailurePending()).isTrue();
        assertThrows(BusException.class, () -> host.raw("F8 00 FF FF"));

        assertThat(module.faults().isFailurePending()).isFalse();
        assertThat(host.topLeft(2)).isEqualTo("FF0000 000000");
        assertThat(host.transcript()).endsWith("fault: an SPI transfer stopped after 3 of 4 bytes\n");
        assertThat(host.send("2C 00 1F").topLeft(1)).isEqualTo("0000FF");
    }

    @Test
    void aFailedParallelTransferDeliversItsFirstWords() {
        Host wide = Host.running(HostInterface.PARALLEL_16).send("2C 0 0; 2C");
        wide.module.faults().failOperation(1, 1);

        assertThrows(BusException.class, () -> wide.data("F800 FFFF"));

        assertThat(wide.topLeft(2)).isEqualTo("FF0000 000000");
    }

    @Test
    void aFailedPinKeepsItsLevel() {
        module.faults().failOperation(1);

        assertThrows(BusException.class, () -> module.reset().set(false));

        assertThat(module.reset().isHigh()).isTrue();
    }

    @Test
    void anUnpluggedModuleIsSilentAndComesBackReset() {
        module.faults().unplug();
        assertThat(host.send("3A 53").readSerial("0A", 1)).isEqualTo("FF");
        assertThat(host.topLeft(2)).isEqualTo("000000 000000");
        module.faults().unplug(false);
        assertThat(host.readSerial("0A", 1)).isEqualTo("00");

        module.faults().plugIn();

        assertThat(host.readSerial("0A", 1)).isEqualTo("08");
    }
}
