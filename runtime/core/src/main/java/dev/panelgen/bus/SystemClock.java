package dev.panelgen.bus;

import java.util.concurrent.locks.LockSupport;

/** The host's clock. */
enum SystemClock implements MonotonicClock {
    INSTANCE;

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public void sleepNanos(long nanos) {
        long deadline = System.nanoTime() + nanos;
        // Parking may return early, and a datasheet's wait is a minimum.
        for (long left = nanos; left > 0; left = deadline - System.nanoTime()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new BusException("the thread was interrupted while it waited for the module");
            }
            LockSupport.parkNanos(left);
        }
    }
}
