package dev.panelgen.capture.decode;

import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.capture.read.Levels;
import java.util.List;

/** Turns levels into edges for decoders. A line's first level is no edge, and nor is one to or from undefined. */
public final class Edges implements Levels {
    /** The lines that a clock edge takes. */
    private static final long CLOCKED = Signal.MOSI.bit
            | Signal.MISO.bit
            | Signal.IO2.bit
            | Signal.IO3.bit
            | Signal.DC.bit
            | Signal.HSYNC.bit
            | Signal.VSYNC.bit
            | Signal.DE.bit
            | Signal.data(Signal.DATA_LINES);

    long start = NEVER;
    long time;
    long high;
    long highBefore;

    private final Decoder[] decoders;
    private final boolean exact;
    private long known;
    private long everKnown;
    private long rose;
    private long fell;
    private long lost;
    private long moved;
    private long everMoved;

    public Edges(List<Decoder> decoders, boolean exact) {
        this.decoders = decoders.toArray(Decoder[]::new);
        this.exact = exact;
    }

    @Override
    public void at(long ticks, long nowHigh, long nowKnown) {
        time = ticks;
        if (start == NEVER) {
            start = ticks;
        }
        if (exact) {
            // With exact times, data that changes at a clock edge changes because of it: a hold of 0, not a set-up.
            advance((nowHigh & ~CLOCKED) | (high & CLOCKED), (nowKnown & ~CLOCKED) | (known & CLOCKED));
        }
        advance(nowHigh, nowKnown);
    }

    @Override
    public void end() {
        for (Decoder decoder : decoders) {
            decoder.end();
        }
    }

    public boolean everMoved(Signal signal) {
        return (everMoved & signal.bit) != 0;
    }

    boolean rose(Signal signal) {
        return (rose & signal.bit) != 0;
    }

    boolean fell(Signal signal) {
        return (fell & signal.bit) != 0;
    }

    /** Whether the line has just become undefined. */
    boolean lost(Signal signal) {
        return (lost & signal.bit) != 0;
    }

    /** Whether any of the lines changed in any way. */
    boolean moved(long lines) {
        return (moved & lines) != 0;
    }

    boolean isHigh(Signal signal) {
        return (high & signal.bit) != 0;
    }

    boolean isLow(Signal signal) {
        return (known & ~high & signal.bit) != 0;
    }

    private void advance(long nowHigh, long nowKnown) {
        if (nowHigh == high && nowKnown == known) {
            return;
        }
        long flipped = (nowHigh ^ high) & nowKnown & known;
        rose = flipped & nowHigh;
        fell = flipped & high;
        lost = known & ~nowKnown;
        moved = flipped | ((nowKnown ^ known) & everKnown);
        everMoved |= flipped;
        everKnown |= nowKnown;
        highBefore = high;
        high = nowHigh;
        known = nowKnown;
        for (Decoder decoder : decoders) {
            decoder.step(this);
        }
    }
}
