package dev.panelgen.pi4j;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.DigitalStateChangeListener;
import dev.panelgen.bus.BusException;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.MonotonicClock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A Pi4J {@link DigitalInput} as a pin. It listens from the start, so that no edge between two calls is lost. */
public final class Pi4jInputPin implements InputPin, AutoCloseable {
    /** How far a clock other than the host's is moved on between two looks for an edge. */
    private static final long STEP_NANOS = 100_000;

    private final DigitalInput input;
    private final MonotonicClock clock;
    private final DigitalStateChangeListener listener = event -> record(event.state());
    private final Object lock = new Object();
    private boolean rose;
    private boolean fell;
    private volatile boolean closed;

    /**
     * Adapts an input.
     *
     * @throws BusException unless it was created with {@code debounce(0L)}: Pi4J's default drops pulses under 10 ms
     */
    public Pi4jInputPin(DigitalInput input) {
        this(input, MonotonicClock.system());
    }

    /** Adapts an input whose time limits count on that clock, such as a fake that is wired to a virtual module. */
    public Pi4jInputPin(DigitalInput input, MonotonicClock clock) {
        this.input = input;
        this.clock = clock;
        Long debounce = input.config().debounce();
        if (debounce != null && debounce > 0) {
            throw new BusException(name() + " is debounced for " + debounce
                    + " us, which hides a module's short pulses. Create it with debounce(0L).");
        }
        input.addListener(listener);
    }

    @Override
    public boolean isHigh() {
        requireOpen();
        DigitalState state;
        try {
            state = input.state();
        } catch (RuntimeException e) {
            throw new BusException(unreadable(Causes.innermost(e)), e);
        }
        if (state != DigitalState.HIGH && state != DigitalState.LOW) {
            throw new BusException(unreadable("its state is " + state));
        }
        return state == DigitalState.HIGH;
    }

    @Override
    public boolean awaitEdge(Edge edge, Duration limit) {
        long start = clock.nanoTime();
        long nanos = Math.max(0, TimeUnit.NANOSECONDS.convert(limit));
        while (!takeEdges(edge)) {
            long left = nanos - (clock.nanoTime() - start);
            if (left <= 0) {
                return false;
            } else if (clock.equals(MonotonicClock.system())) {
                awaitEvent(left);
            } else {
                clock.sleepNanos(Math.min(left, STEP_NANOS));
            }
        }
        return true;
    }

    /** Stops listening, and ends a wait with a {@link BusException}. Pi4J's input stays open. */
    @Override
    public void close() {
        input.removeListener(listener);
        synchronized (lock) {
            closed = true;
            lock.notifyAll();
        }
    }

    private void record(DigitalState state) {
        synchronized (lock) {
            rose |= state == DigitalState.HIGH;
            fell |= state == DigitalState.LOW;
            lock.notifyAll();
        }
    }

    private boolean takeEdges(Edge wanted) {
        synchronized (lock) {
            requireOpen();
            boolean came = wanted == Edge.RISING ? rose : fell;
            rose = false;
            fell = false;
            return came;
        }
    }

    private void awaitEvent(long nanos) {
        synchronized (lock) {
            try {
                if (!rose && !fell && !closed) {
                    TimeUnit.NANOSECONDS.timedWait(lock, nanos);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new BusException("the thread was interrupted while it waited for " + name(), e);
            }
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new BusException("the pin over " + name() + " is closed. Close the driver before its pins.");
        }
    }

    private String unreadable(String cause) {
        return name() + " could not be read: " + cause + ". Check that its context has not been shut down.";
    }

    private String name() {
        return "Pi4J input '" + input.id() + "'";
    }
}
