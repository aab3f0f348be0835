package dev.panelgen.touch;

import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.MonotonicClock;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides when a waiting thread next reads the chip. */
final class Pacer {
    /** No wait is longer, so that a waiting thread soon sees that the sensor was closed. */
    private static final int LONGEST_MILLIS = 50;

    /** Made once, because a pin takes its limit as an object. */
    private static final List<Duration> MILLIS = IntStream.rangeClosed(0, LONGEST_MILLIS)
            .mapToObj(Duration::ofMillis)
            .toList();

    /** A report can be ready some milliseconds after its edge. */
    private static final long LAG_NANOS = 50_000_000;

    private final MonotonicClock clock;
    private final @Nullable InputPin pin;
    private final InputPin.Edge edge;
    private final long intervalNanos;
    private long lastRead;
    private long lastEdge;
    private boolean reportOwed;

    Pacer(TouchWiring<?> wiring) {
        clock = wiring.bus.clock();
        pin = wiring.interrupt;
        edge = wiring.chip.edge;
        intervalNanos = wiring.pollInterval.toNanos();
        lastRead = clock.nanoTime() - intervalNanos;
    }

    /**
     * Waits, for no longer than the limit, and returns whether to read now. The caller is busy while it must read
     * without an edge: some chips give only one for a whole touch, and the edge of a lift can be lost.
     */
    boolean awaitTurn(boolean busy, long limitNanos) {
        long now = clock.nanoTime();
        boolean polling = busy
                || pin == null
                || (reportOwed && now - lastEdge < LAG_NANOS)
                || pin.isHigh() == (edge == InputPin.Edge.RISING);
        long untilDue = polling ? Math.max(0, lastRead + intervalNanos - now) : Long.MAX_VALUE;
        long nanos = Math.min(Math.min(untilDue, limitNanos), LONGEST_MILLIS * 1_000_000L);
        if (pin == null) {
            clock.sleepNanos(nanos);
        } else if (awaitEdge(pin, nanos)) {
            lastEdge = clock.nanoTime();
            reportOwed = true;
            return true;
        }
        return polling && clock.nanoTime() - lastRead >= intervalNanos;
    }

    /** Waits without looking at the pin. */
    void idle(long limitNanos) {
        clock.sleepNanos(Math.min(limitNanos, LONGEST_MILLIS * 1_000_000L));
    }

    void noteRead(boolean valid) {
        lastRead = clock.nanoTime();
        reportOwed &= !valid;
    }

    private boolean awaitEdge(InputPin line, long nanos) {
        int millis = (int) (nanos / 1_000_000);
        if (millis == 0) {
            clock.sleepNanos(nanos);
        }
        return line.awaitEdge(edge, MILLIS.get(millis));
    }
}
