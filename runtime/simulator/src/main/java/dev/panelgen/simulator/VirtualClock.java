package dev.panelgen.simulator;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A clock that starts at zero and moves only when something waits on it or uses a wire, so that a wait costs no real
 * time. It is thread-safe; the waits of several threads add up.
 */
public final class VirtualClock implements MonotonicClock {
    private final AtomicLong now = new AtomicLong();

    /** Starts at zero. */
    public VirtualClock() {}

    @Override
    public long nanoTime() {
        return now.get();
    }

    @Override
    public void sleepNanos(long nanos) {
        if (nanos <= 0) {
            return;
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new BusException("the thread was interrupted while it waited for the module");
        }
        now.addAndGet(nanos);
    }

    /**
     * Lets time pass. Unlike a sleep, this cannot be interrupted.
     *
     * @return the new {@link #nanoTime()}
     */
    public long advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("a clock cannot run backwards, by " + time);
        }
        return now.addAndGet(time.toNanos());
    }

    /** {@return the time since the start} */
    public Duration elapsed() {
        return Duration.ofNanos(now.get());
    }
}
