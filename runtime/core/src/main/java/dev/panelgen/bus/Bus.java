package dev.panelgen.bus;

/** What all buses have in common. Whoever opened a bus closes it: a driver only borrows it. */
public interface Bus {
    /** {@return the clock by which a driver on this bus waits; a virtual bus gives its virtual clock} */
    default MonotonicClock clock() {
        return MonotonicClock.system();
    }
}
