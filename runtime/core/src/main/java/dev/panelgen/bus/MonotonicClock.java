package dev.panelgen.bus;

/** Time that never runs backwards, and waiting by it. It counts plain nanoseconds so that polls allocate nothing. */
public interface MonotonicClock {
    /** {@return nanoseconds since an arbitrary start; only differences have a meaning} */
    long nanoTime();

    /**
     * Waits at least that long. Zero or less returns at once.
     *
     * @throws BusException if the thread is interrupted, whose interrupt flag stays set
     */
    void sleepNanos(long nanos);

    /** {@return the host's own clock} */
    static MonotonicClock system() {
        return SystemClock.INSTANCE;
    }
}
