package dev.panelgen.simulator.eve.chip;

import dev.panelgen.bus.InputPin.Edge;

/** The level of INT_N, and the edges that the host has yet to hear of. */
final class InterruptLine {
    private boolean high = true;
    private boolean rose;
    private boolean fell;

    void set(boolean level) {
        rose |= level && !high;
        fell |= !level && high;
        high = level;
    }

    boolean isHigh() {
        return high;
    }

    boolean has(Edge edge) {
        return edge == Edge.RISING ? rose : fell;
    }

    void forgetEdges() {
        rose = false;
        fell = false;
    }
}
