package dev.panelgen.bus;

import java.time.Duration;

/** A line that the module drives. Levels are electrical. A failure is a {@link BusException}. */
public interface InputPin {
    /** {@return the level now} */
    boolean isHigh();

    /**
     * Waits for an edge. One that came since the last call counts, so a short pulse is not missed; all that are
     * pending are used up together. A limit of zero therefore forgets old edges without waiting.
     *
     * @return whether an edge came within the limit
     */
    boolean awaitEdge(Edge edge, Duration limit);

    /** A change of level. */
    enum Edge {
        /** From low to high. */
        RISING,
        /** From high to low. */
        FALLING
    }
}
