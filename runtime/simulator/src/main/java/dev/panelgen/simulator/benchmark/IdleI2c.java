package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.simulator.VirtualClock;
import java.nio.ByteBuffer;

/** A touch chip whose fingers never move: it answers every read with the same report. */
final class IdleI2c implements I2cBus {
    private final MonotonicClock clock = new VirtualClock();
    private final Meter meter;
    private final byte[] report;

    IdleI2c(Meter meter, byte[] report) {
        this.meter = meter;
        this.report = report.clone();
    }

    @Override
    public void write(int address, ByteBuffer bytes) {
        meter.consume(bytes);
    }

    @Override
    public void read(int address, ByteBuffer reply) {
        reply.put(report, 0, Math.min(report.length, reply.remaining())).position(reply.limit());
    }

    @Override
    public void writeThenRead(int address, ByteBuffer request, ByteBuffer reply) {
        write(address, request);
        read(address, reply);
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }
}
