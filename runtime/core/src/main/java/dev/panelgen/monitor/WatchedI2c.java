package dev.panelgen.monitor;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.relay.I2cRelay;
import java.nio.ByteBuffer;

/** An I2C bus whose transactions go into an observer's transcript. */
record WatchedI2c(I2cBus bus, Observer observer) implements I2cRelay {
    @Override
    public void write(int address, ByteBuffer bytes) {
        Span sent = Span.of(bytes);
        record(run(address, () -> bus.write(address, bytes)), address, "write", sent);
    }

    @Override
    public void read(int address, ByteBuffer reply) {
        Span received = Span.of(reply);
        record(run(address, () -> bus.read(address, reply)), address, "read", received);
    }

    @Override
    public void writeThenRead(int address, ByteBuffer request, ByteBuffer reply) {
        Span sent = Span.of(request);
        Span received = Span.of(reply);
        long start = run(address, () -> bus.writeThenRead(address, request, reply));
        record(start, address, "write", sent);
        record(start, address, "read", received);
    }

    /** Returns when the transaction began. */
    private long run(int address, Runnable transaction) {
        long start = observer.now();
        try {
            transaction.run();
            return start;
        } catch (BusException e) {
            observer.record(start, "i2c " + Log.hex(address) + " failed: " + e.getMessage(), 0, index -> 0);
            throw e;
        }
    }

    private void record(long start, int address, String what, Span bytes) {
        observer.record(start, "i2c " + Log.hex(address) + " " + what, bytes.length(), bytes);
    }
}
