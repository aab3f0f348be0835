package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.relay.I2cRelay;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;

/** Counts what passes to another I2C bus, with the address byte that follows each START. */
final class CountingI2c implements I2cRelay {
    /** Fast mode, assumed where the bus does not tell its clock. */
    private static final Frequency USUAL_CLOCK = Frequency.ofHertz(400_000);

    private static final int CLOCKS_PER_BYTE = 9;

    private final Meter meter;
    private final I2cBus bus;
    private final double byteNanos;

    CountingI2c(Meter meter, I2cBus bus) {
        this.meter = meter;
        this.bus = bus;
        byteNanos = 1e9 * CLOCKS_PER_BYTE / bus.fixedClock().orElse(USUAL_CLOCK).hertz();
    }

    @Override
    public void write(int address, ByteBuffer bytes) {
        count(1 + bytes.remaining());
        bus.write(address, bytes);
    }

    @Override
    public void read(int address, ByteBuffer reply) {
        count(1 + reply.remaining());
        bus.read(address, reply);
    }

    @Override
    public void writeThenRead(int address, ByteBuffer request, ByteBuffer reply) {
        count(2 + request.remaining() + reply.remaining());
        bus.writeThenRead(address, request, reply);
    }

    @Override
    public I2cBus bus() {
        return bus;
    }

    private void count(int bytes) {
        meter.transfer(8L * bytes, Meter.TRANSFER_NANOS + bytes * byteNanos);
    }
}
