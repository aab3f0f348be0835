package dev.panelgen.capture.decode;

import dev.panelgen.capture.read.Levels;

/** Drops the pulses on SCL and SDA that a chip's input filter drops, by holding each step back for that long. */
public final class SpikeFilter implements Levels {
    private static final long LINES = Signal.SCL.bit | Signal.SDA.bit;
    private static final int MOST_HELD = 64;

    private final long widestSpike;
    private final Levels next;
    private final long[] times = new long[MOST_HELD];
    private final long[] highs = new long[MOST_HELD];
    private final long[] knowns = new long[MOST_HELD];
    private int oldest;
    private int held;
    private long passedHigh;
    private long passedKnown;

    /** Takes the widest pulse to drop, in ticks. */
    public SpikeFilter(long widestSpike, Levels next) {
        this.widestSpike = widestSpike;
        this.next = next;
    }

    @Override
    public void at(long ticks, long high, long known) {
        while (held > 0 && (held == MOST_HELD || ticks - times[oldest] > widestSpike)) {
            pass();
        }
        // A line that is back where it last settled had only a spike in between.
        long returned = ~(high ^ passedHigh) & known & passedKnown & LINES;
        for (int i = 0; i < held; i++) {
            int slot = (oldest + i) % MOST_HELD;
            highs[slot] = (highs[slot] & ~returned) | (high & returned & knowns[slot]);
        }
        int slot = (oldest + held++) % MOST_HELD;
        times[slot] = ticks;
        highs[slot] = high;
        knowns[slot] = known;
    }

    @Override
    public void end() {
        while (held > 0) {
            pass();
        }
        next.end();
    }

    private void pass() {
        passedHigh = highs[oldest];
        passedKnown = knowns[oldest];
        next.at(times[oldest], passedHigh, passedKnown);
        oldest = (oldest + 1) % MOST_HELD;
        held--;
    }
}
