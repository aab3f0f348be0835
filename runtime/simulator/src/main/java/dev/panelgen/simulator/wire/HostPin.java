package dev.panelgen.simulator.wire;

import dev.panelgen.simulator.VirtualPin;

/** A line that the host drives. */
public final class HostPin implements VirtualPin {
    /** What one pin operation takes. It keeps edges apart, and lets a loop that polls a pin see time pass. */
    static final long OPERATION_NANOS = 50;

    /** The chip's end of the line. */
    @FunctionalInterface
    public interface Listener {
        void changed(boolean high, long nanoTime);
    }

    private final Board board;
    private final String signal;
    private final Listener listener;
    private boolean high;

    public HostPin(Board board, String signal, boolean high, Listener listener) {
        this.board = board;
        this.signal = signal;
        this.high = high;
        this.listener = listener;
        board.rest(signal, high);
    }

    /** A control line, whose changes stand in the transcript. */
    public static HostPin logged(Board board, String signal, boolean high, Listener listener) {
        return new HostPin(board, signal, high, (level, time) -> {
            board.transcript().addEvent(signal + (level ? " high" : " low"));
            listener.changed(level, time);
        });
    }

    @Override
    public void set(boolean level) {
        synchronized (board) {
            if (board.faults().begin().isPresent()) {
                throw board.faults().failure(signal + " could not be set " + (level ? "high" : "low"));
            }
            long now = board.occupy(OPERATION_NANOS) + OPERATION_NANOS;
            if (level == high) {
                return;
            }
            high = level;
            board.rest(signal, level);
            board.trace(now, () -> pen -> pen.set(0, signal, level));
            if (board.faults().isPluggedIn()) {
                listener.changed(level, now);
            }
        }
    }

    @Override
    public boolean isHigh() {
        synchronized (board) {
            return high;
        }
    }
}
