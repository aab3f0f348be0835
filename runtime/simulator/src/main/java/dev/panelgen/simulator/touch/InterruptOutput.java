package dev.panelgen.simulator.touch;

import dev.panelgen.bus.InputPin.Edge;
import dev.panelgen.simulator.wire.ModulePin;

/** The chip's end of the active-low INT line, with the edges that the host has yet to take. */
final class InterruptOutput {
    /** Assumed. It is short, so that a driver that only samples the level misses reports as it could on a board. */
    private static final long PULSE_NANOS = 100_000;

    private boolean held;
    private long pulseEnd = ModulePin.NEVER;
    private boolean high = true;
    private boolean fell;
    private boolean rose;

    boolean isHigh() {
        return high;
    }

    long pulseEnd() {
        return pulseEnd;
    }

    void hold(boolean low) {
        held = low;
        settle();
    }

    /** A pulse that begins within another still has a falling edge of its own. */
    void pulse(long now) {
        endPulse();
        pulseEnd = now + PULSE_NANOS;
        settle();
    }

    void endPulse() {
        pulseEnd = ModulePin.NEVER;
        settle();
    }

    boolean hasSeen(Edge edge) {
        return edge == Edge.FALLING ? fell : rose;
    }

    void forgetEdges() {
        fell = false;
        rose = false;
    }

    private void settle() {
        boolean level = !held && pulseEnd == ModulePin.NEVER;
        fell |= high && !level;
        rose |= !high && level;
        high = level;
    }
}
