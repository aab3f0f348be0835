package dev.panelgen.simulator.eve.chip;

import dev.panelgen.bus.InputPin;
import dev.panelgen.simulator.wire.Board;
import java.time.Duration;

/** The host's end of INT_N. Its edges cannot be foreseen, so a wait runs the chip from one event to the next. */
public final class InterruptPin implements InputPin {
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    private final Board board;
    private final Chip chip;

    public InterruptPin(Board board, Chip chip) {
        this.board = board;
        this.chip = chip;
    }

    @Override
    public boolean isHigh() {
        synchronized (board) {
            chip.runUntil(board.pinOperation("INT_N", "read"));
            return board.faults().isPluggedIn()
                    ? chip.interruptLine().isHigh()
                    : board.faults().floatingBits() != 0;
        }
    }

    @Override
    public boolean awaitEdge(Edge edge, Duration limit) {
        long nanos = limit.isNegative() ? 0 : (limit.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : limit).toNanos();
        synchronized (board) {
            long now = board.pinOperation("INT_N", "read");
            long end = now + nanos;
            InterruptLine line = chip.interruptLine();
            chip.runUntil(now);
            while (!line.has(edge) && now < end) {
                board.clock().sleepNanos(Math.min(end - now, chip.nanosToNextEvent()));
                now = board.clock().nanoTime();
                chip.runUntil(now);
            }
            boolean came = line.has(edge) && board.faults().isPluggedIn();
            line.forgetEdges();
            return came;
        }
    }
}
