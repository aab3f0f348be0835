package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.relay.SpiRelay;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;

/** Counts what passes to another SPI bus. */
record CountingSpi(Meter meter, SpiBus bus) implements SpiRelay {
    @Override
    public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
        count(bytes.remaining(), clock, lanes);
        bus.write(bytes, clock, lanes);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        count(request.remaining() + reply.remaining(), clock, lanes);
        bus.writeThenRead(request, reply, clock, lanes);
    }

    private void count(int bytes, Frequency clock, SpiLanes lanes) {
        meter.transfer(8L * bytes, Meter.TRANSFER_NANOS + 8e9 * bytes / (clock.hertz() * lanes.count()));
    }
}
