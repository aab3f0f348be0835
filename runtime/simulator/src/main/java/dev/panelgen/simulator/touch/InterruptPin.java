package dev.panelgen.simulator.touch;

import dev.panelgen.bus.BidirectionalPin;
import dev.panelgen.bus.BusException;
import dev.panelgen.simulator.wire.Board;
import java.time.Duration;

/** The host's end of the INT line. */
final class InterruptPin implements BidirectionalPin {
    private static final String SIGNAL = "TOUCH_INT";

    /** Stands in for any longer limit, so that "wait for ever" cannot overflow the clock. */
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    enum Drive {
        NONE,
        LOW,
        HIGH
    }

    private final Board board;
    private final Chip chip;
    private Drive drive = Drive.NONE;

    InterruptPin(Board board, Chip chip) {
        this.board = board;
        this.chip = chip;
    }

    @Override
    public boolean isHigh() {
        synchronized (board) {
            begin("read");
            if (drive != Drive.NONE) {
                return drive == Drive.HIGH;
            }
            return board.faults().isPluggedIn()
                    ? chip.output.isHigh()
                    : board.faults().floatsHigh();
        }
    }

    @Override
    public boolean awaitEdge(Edge edge, Duration limit) {
        long nanos = limit.isNegative() ? 0 : (limit.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : limit).toNanos();
        synchronized (board) {
            begin("read");
            if (drive != Drive.NONE) {
                throw new BusException("cannot wait for an edge on " + SIGNAL + " while the host drives it");
            }
            long deadline = chip.now() + nanos;
            if (!hasSeen(edge) && chip.nextEvent() > deadline) {
                letOtherThreadsPress(nanos);
            }
            while (!hasSeen(edge) && chip.now() < deadline) {
                board.clock()
                        .sleepNanos(Math.min(chip.nextEvent(), deadline)
                                - board.clock().nanoTime());
                chip.catchUp(board.clock().nanoTime());
            }
            boolean seen = hasSeen(edge);
            chip.output.forgetEdges();
            return seen;
        }
    }

    @Override
    public void drive(boolean high) {
        change(high ? Drive.HIGH : Drive.LOW, high ? "high" : "low");
    }

    @Override
    public void release() {
        change(Drive.NONE, "released");
    }

    private void change(Drive next, String state) {
        synchronized (board) {
            begin(next == Drive.NONE ? state : "set " + state);
            if (next != drive) {
                drive = next;
                board.transcript().addEvent(SIGNAL + " " + state);
                if (board.faults().isPluggedIn()) {
                    chip.interruptDriven(next);
                }
            }
        }
    }

    private boolean hasSeen(Edge edge) {
        return board.faults().isPluggedIn() && chip.output.hasSeen(edge);
    }

    /** Spends a thousandth of a long wait in real time, or a thread that loops on it would race through years. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only shortens a courtesy.
    private void letOtherThreadsPress(long nanos) {
        long millis = nanos / 1_000_000_000;
        try {
            if (millis > 0) {
                board.wait(millis);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt(); // The virtual sleep that follows reports it.
        }
    }

    private void begin(String verb) {
        chip.catchUp(board.pinOperation(SIGNAL, verb));
    }
}
