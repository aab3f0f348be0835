package dev.panelgen.simulator.wire;

import dev.panelgen.bus.InputPin;
import java.time.Duration;

/** A line that the module drives, and whose level is a known function of time. */
public final class ModulePin implements InputPin {
    /** The time of an edge that will not come. */
    public static final long NEVER = Long.MAX_VALUE;

    /** Stands in for any longer limit, so that "wait for ever" cannot overflow the clock. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(1);

    /** The chip's end of the line. */
    public interface Driver {
        boolean isHighAt(long nanoTime);

        /** The time of the first such edge strictly after the given time, or {@link #NEVER}. */
        long nextEdge(Edge edge, long afterNanoTime);
    }

    private final Board board;
    private final String signal;
    private final Driver driver;
    private long edgesUsedUntil;

    public ModulePin(Board board, String signal, Driver driver) {
        this.board = board;
        this.signal = signal;
        this.driver = driver;
    }

    @Override
    public boolean isHigh() {
        synchronized (board) {
            long now = board.pinOperation(signal, "read");
            return board.faults().isPluggedIn()
                    ? driver.isHighAt(now)
                    : board.faults().floatingBits() != 0;
        }
    }

    @Override
    public boolean awaitEdge(Edge edge, Duration limit) {
        long limitNanos = limit.isNegative() ? 0 : (limit.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : limit).toNanos();
        synchronized (board) {
            long now = board.pinOperation(signal, "read");
            long next = board.faults().isPluggedIn() ? driver.nextEdge(edge, edgesUsedUntil) : NEVER;
            board.clock().sleepNanos(Math.min(next - now, limitNanos));
            edgesUsedUntil = board.clock().nanoTime();
            return next <= edgesUsedUntil;
        }
    }
}
