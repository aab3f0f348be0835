package dev.panelgen.simulator.benchmark;

import java.nio.ByteBuffer;

/** What has crossed a rig's buses since a {@link Tally} last took it. */
final class Meter {
    /** Assumed: what a system call into spidev or i2c-dev costs a small Linux board, beside the bits themselves. */
    static final double TRANSFER_NANOS = 20_000;

    /** Assumed: what setting a line through the GPIO character device costs. */
    static final double PIN_NANOS = 5_000;

    long bits;
    long transfers;
    long dcChanges;
    double busNanos;

    /** Depends on what was sent and is reachable from outside, so the JIT cannot drop the work behind it. */
    long checksum;

    private boolean dcHigh;

    void transfer(long sentBits, double nanos) {
        bits += sentBits;
        transfers++;
        busNanos += nanos;
    }

    void setDc(boolean high) {
        if (high != dcHigh) {
            busNanos += PIN_NANOS;
            dcHigh = high;
            dcChanges++;
        }
    }

    /** Uses up a buffer. Reading all of it would add the meter's time to the driver's. */
    void consume(ByteBuffer bytes) {
        if (bytes.hasRemaining()) {
            checksum = 31 * checksum + bytes.get(bytes.position()) + bytes.get(bytes.limit() - 1);
            bytes.position(bytes.limit());
        }
    }

    void clear() {
        bits = 0;
        transfers = 0;
        dcChanges = 0;
        busNanos = 0;
    }
}
