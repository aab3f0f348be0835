package dev.panelgen.simulator;

import dev.panelgen.simulator.wire.FaultPlan;

/** Makes a virtual module's buses and pins misbehave. An operation is one call to a bus or a pin. */
public sealed interface Faults permits FaultPlan {
    /**
     * Makes one operation throw a {@link dev.panelgen.bus.BusException} before it has any effect.
     *
     * @param nth which one, counted from now: 1 is the next
     */
    default void failOperation(int nth) {
        failOperation(nth, 0);
    }

    /**
     * Makes one operation throw a {@link dev.panelgen.bus.BusException} part of the way through. Several failures can
     * be planned at once. A pin that fails keeps its level.
     *
     * @param nth which one, counted from now: 1 is the next
     * @param afterBytes how many of its bytes, or 8080 words, move first; all of them if it has no more than that
     */
    void failOperation(int nth, int afterBytes);

    /** {@return whether a planned failure has yet to happen} */
    boolean isFailurePending();

    /** Forgets the failures that have yet to happen. */
    void cancelFailures();

    /** Pulls the cable, and leaves the lines that the module drove floating high. */
    default void unplug() {
        unplug(true);
    }

    /**
     * Pulls the cable. As on a real board the host gets no error: writes vanish, and the module loses power.
     *
     * @param floatHigh whether reads then give all ones rather than all zeros
     */
    void unplug(boolean floatHigh);

    /** Connects an unplugged module, which starts as it does at power-up. */
    void plugIn();
}
