package dev.panelgen.simulator.wire;

import dev.panelgen.simulator.recording.Trace;
import java.io.IOException;
import java.util.List;

/** The edges of one 8080 transaction. */
final class ParallelTrace implements Trace {
    /** Assumed, within the ILI9341's limits of at most 40 ns for access and 20 to 80 ns for release. */
    private static final long CHIP_DELAY_NANOS = 30;

    private final ParallelTiming timing;
    private final List<String> lines;
    private final boolean data;
    private final int[] words;

    /** The words are those written, then those read. */
    ParallelTrace(ParallelTiming timing, List<String> lines, boolean data, int[] words) {
        this.timing = timing;
        this.lines = lines;
        this.data = data;
        this.words = words;
    }

    @Override
    public void drawOn(Pen pen) throws IOException {
        set(pen, ParallelTiming.GAP, Signals.DC, data);
        set(pen, 2 * ParallelTiming.GAP, Signals.CS, false);
        for (int i = 0; i < timing.writes(); i++) {
            long fall = timing.writeFall(i);
            set(pen, fall, Signals.WR, false);
            drive(pen, fall, words[i]);
            set(pen, fall + timing.writeLow(), Signals.WR, true);
        }
        drive(pen, timing.turnaround(), 0);
        set(pen, timing.turnaround(), Signals.DC, data || timing.reads() > 0);
        for (int i = 0; i < timing.reads(); i++) {
            long fall = timing.readFall(i);
            long rise = fall + timing.readLow();
            set(pen, fall, Signals.RD, false);
            drive(pen, fall + Math.min(CHIP_DELAY_NANOS, timing.readLow() - 1), words[timing.writes() + i]);
            set(pen, rise, Signals.RD, true);
            drive(pen, rise + Math.min(CHIP_DELAY_NANOS, timing.readHigh()), 0);
        }
        set(pen, timing.deselect(), Signals.CS, true);
    }

    private void drive(Pen pen, long nanos, int word) throws IOException {
        for (int bit = 0; bit < lines.size(); bit++) {
            set(pen, nanos, lines.get(bit), (word >> bit & 1) != 0);
        }
    }

    private static void set(Pen pen, long nanos, String signal, boolean high) throws IOException {
        pen.set(nanos * 1000, signal, high);
    }
}
