package dev.panelgen.simulator.wire;

import dev.panelgen.bus.Strobe;

/**
 * When the edges of an 8080 transaction come, in nanoseconds from its start: some writes, then some reads. The strobes
 * are exactly as short as the driver allows, so that a timing checker sees the worst case.
 */
record ParallelTiming(int writes, long writeLow, long writeHigh, int reads, long readLow, long readHigh) {
    /** Between any two of: the start, D/C, chip select, the strobes, and the end. */
    static final long GAP = 50;

    /** Before the first read. The ILI9341 asks for 355 ns of chip select before it reads frame memory. */
    private static final long READ_SETUP = 400;

    static ParallelTiming of(int writes, Strobe write, int reads, Strobe read) {
        return new ParallelTiming(
                writes,
                Math.max(1, write.low().toNanos()),
                Math.max(1, write.high().toNanos()),
                reads,
                Math.max(1, read.low().toNanos()),
                Math.max(1, read.high().toNanos()));
    }

    long writeFall(int index) {
        return 3 * GAP + index * (writeLow + writeHigh);
    }

    long turnaround() {
        return writeFall(writes) + GAP;
    }

    long readFall(int index) {
        return turnaround() + READ_SETUP + index * (readLow + readHigh);
    }

    long deselect() {
        return reads == 0 ? turnaround() : readFall(reads) + GAP;
    }

    long length() {
        return deselect() + GAP;
    }
}
