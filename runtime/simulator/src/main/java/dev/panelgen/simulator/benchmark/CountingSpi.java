package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;

/** Counts what passes to another SPI bus. */
record CountingSpi(Meter meter, SpiBus bus) implements SpiBus {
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

    @Override
    public int maxTransferBytes() {
        return bus.maxTransferBytes();
    }

    @Override
    public boolean supports(SpiLanes lanes) {
        return bus.supports(lanes);
    }

    @Override
    public Optional<Frequency> fixedClock() {
        return bus.fixedClock();
    }

    @Override
    public MonotonicClock clock() {
        return bus.clock();
    }

    @Override
    public Duration transferOverhead() {
        return bus.transferOverhead();
    }

    @Override
    public Duration dcOverhead() {
        return bus.dcOverhead();
    }

    private void count(int bytes, Frequency clock, SpiLanes lanes) {
        meter.transfer(8L * bytes, Meter.TRANSFER_NANOS + 8e9 * bytes / (clock.hertz() * lanes.count()));
    }
}
