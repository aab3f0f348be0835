package dev.panelgen.bus;

import java.time.Duration;

/** What all buses have in common. Whoever opened a bus closes it: a driver only borrows it. */
public interface Bus {
    /** {@return the clock by which a driver on this bus waits; a virtual bus gives its virtual clock} */
    default MonotonicClock clock() {
        return MonotonicClock.system();
    }

    /**
     * {@return the time that a transfer takes beside moving its bytes} A driver reads it when it is opened, to weigh a
     * few large writes against many small ones. The default of 20 microseconds is assumed, for a system call on a small
     * Linux board.
     */
    default Duration transferOverhead() {
        return Duration.ofNanos(20_000);
    }

    /**
     * {@return the time that it takes to change the D/C line between two transfers} It is used as {@link
     * #transferOverhead} is. The default of 5 microseconds is assumed, for a GPIO line that is set by a system call.
     */
    default Duration dcOverhead() {
        return Duration.ofNanos(5_000);
    }
}
