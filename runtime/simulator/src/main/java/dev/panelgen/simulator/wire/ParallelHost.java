package dev.panelgen.simulator.wire;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** An 8080 controller with one chip on it. Bits beyond its width reach no wire. */
public final class ParallelHost implements ParallelBus {
    private final Board board;
    private final ParallelDevice device;
    private final List<String> lines;

    /** The words of the current transaction: those written, then those read. */
    private int[] wire = new int[1];

    public ParallelHost(Board board, int width, ParallelDevice device) {
        this.board = board;
        this.device = device;
        this.lines = Signals.dataLines(width);
        List.of(Signals.CS, Signals.DC, Signals.WR, Signals.RD).forEach(line -> board.rest(line, true));
        lines.forEach(line -> board.rest(line, false));
    }

    @Override
    public int width() {
        return lines.size();
    }

    @Override
    public MonotonicClock clock() {
        return board.clock();
    }

    @Override
    public void writeCommand(int command, Strobe strobe) {
        synchronized (board) {
            wire[0] = command;
            operate(false, 1, strobe, 0, strobe);
        }
    }

    @Override
    public void writeData(int[] words, int count, Strobe strobe) {
        Objects.checkFromIndexSize(0, count, words.length);
        synchronized (board) {
            makeRoom(count);
            System.arraycopy(words, 0, wire, 0, count);
            operate(true, count, strobe, 0, strobe);
        }
    }

    @Override
    public void read(int command, Strobe write, int[] words, int count, Strobe read) {
        Objects.checkFromIndexSize(0, count, words.length);
        synchronized (board) {
            makeRoom(1 + count);
            wire[0] = command;
            Arrays.fill(wire, 1, 1 + count, 0);
            operate(false, 1, write, count, read);
            System.arraycopy(wire, 1, words, 0, count);
        }
    }

    private void makeRoom(int words) {
        if (wire.length < words) {
            wire = new int[words];
        }
    }

    private void operate(boolean data, int writes, Strobe write, int reads, Strobe read) {
        int length = writes + reads;
        OptionalInt failure = board.faults().begin();
        int moved = Math.min(length, failure.orElse(length));
        if (moved > 0) {
            transfer(data, ParallelTiming.of(Math.min(writes, moved), write, Math.max(0, moved - writes), read));
        }
        if (failure.isPresent()) {
            throw board.faults().failure("an 8080 transfer stopped after " + moved + " of " + length + " words");
        }
    }

    private void transfer(boolean data, ParallelTiming timing) {
        int mask = (1 << width()) - 1;
        int length = timing.writes() + timing.reads();
        boolean pluggedIn = board.faults().isPluggedIn();
        long start = board.occupy(timing.length());
        board.countTransfer(length);
        board.rest(Signals.DC, data);
        board.rest(Signals.DC, data || timing.reads() > 0);
        try {
            for (int i = 0; pluggedIn && i < timing.writes(); i++) {
                device.write(data, wire[i] & mask, start + timing.writeFall(i) + timing.writeLow());
            }
            for (int i = 0; i < timing.reads(); i++) {
                int word = pluggedIn
                        ? device.read(start + timing.readFall(i))
                        : board.faults().floatingBits();
                wire[timing.writes() + i] = word & mask;
            }
        } finally {
            board.trace(start, () -> new ParallelTrace(timing, lines, data, Arrays.copyOf(wire, length)));
        }
    }
}
