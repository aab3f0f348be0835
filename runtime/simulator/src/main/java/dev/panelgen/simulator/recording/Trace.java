package dev.panelgen.simulator.recording;

import java.io.IOException;

/** One operation on the wires, kept in a compact form until its edges are wanted. */
@FunctionalInterface
public interface Trace {
    /** Gives the edges in order of time. */
    void drawOn(Pen pen) throws IOException;

    /** The picoseconds between clock edges; otherwise all edges fall on whole nanoseconds. */
    default long stepPicos() {
        return 1000;
    }

    /** Takes edges. */
    @FunctionalInterface
    interface Pen {
        /** The time counts from the start of the operation. Setting a line to the level that it has is harmless. */
        void set(long picos, String signal, boolean high) throws IOException;
    }
}
