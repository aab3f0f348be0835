package dev.panelgen.linux;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import java.time.Duration;
import java.util.Objects;

/** An 8080 bus on GPIO lines, from {@link GpioChip#parallelBus}. Each word written costs two system calls. */
public final class GpioParallelBus implements ParallelBus, AutoCloseable {
    /** A sleep overshoots by about this much, so anything shorter is spent spinning. */
    private static final long LONGEST_SPIN_NANOS = 100_000;

    private final Lines lines;
    private final ParallelLines wiring;
    private final long data;
    private final long dc;
    private final long wr;
    private final long cs;
    private final long rd;

    /** False once a transaction has begun, so that one which fails is cleared up before the next. */
    private boolean idle = true;

    GpioParallelBus(Lines lines, ParallelLines wiring) {
        this.lines = lines;
        this.wiring = wiring;
        data = wiring.dataMask();
        dc = wiring.dcMask();
        wr = wiring.wrMask();
        cs = wiring.csMask();
        rd = wiring.rdMask();
    }

    static LineConfig idle(ParallelLines wiring) {
        return LineConfig.outputs(wiring.dataMask() | wiring.controlMask(), wiring.controlMask());
    }

    @Override
    public int width() {
        return wiring.width();
    }

    @Override
    public synchronized void writeCommand(int command, Strobe strobe) {
        select(0);
        put(command, strobe);
        deselect();
    }

    @Override
    public synchronized void writeData(int[] words, int count, Strobe strobe) {
        Objects.checkFromIndexSize(0, count, words.length);
        select(dc);
        for (int i = 0; i < count; i++) {
            put(words[i], strobe);
        }
        deselect();
    }

    /**
     * {@inheritDoc}
     *
     * @throws BusException if the bus has no RD line
     */
    @Override
    public synchronized void read(int command, Strobe write, int[] words, int count, Strobe read) {
        Objects.checkFromIndexSize(0, count, words.length);
        if (rd == 0) {
            throw lines.descriptor.refusal("reading needs a line to RD: name it with ParallelLines.withRd");
        }
        select(0);
        put(command, write);
        lines.configure(LineConfig.outputs(wiring.controlMask(), dc | wr | rd));
        for (int i = 0; i < count; i++) {
            lines.set(rd, 0);
            hold(read.low());
            words[i] = (int) lines.get(data);
            lines.set(rd, rd);
            hold(read.high());
        }
        restore();
    }

    /** Gives the lines back to the kernel once a transaction in progress has ended. Closing again does nothing. */
    @Override
    public synchronized void close() {
        lines.descriptor.close();
    }

    /** {@return the chip and the lines} */
    @Override
    public String toString() {
        return lines.descriptor.toString();
    }

    private void select(long dcLevel) {
        if (!idle) {
            restore();
        }
        idle = false;
        lines.set(cs | dc, dcLevel);
    }

    /** The lines of one call need not change together, so WR rises in a call of its own. */
    private void put(int word, Strobe strobe) {
        lines.set(data | wr, word & data);
        hold(strobe.low());
        lines.set(wr, wr);
        hold(strobe.high());
    }

    private void deselect() {
        if (cs != 0) {
            lines.set(cs, cs);
        }
        idle = true;
    }

    /** CS rises first, so that WR latches nothing; then RD, so that the module is off the data lines before the host. */
    private void restore() {
        if (cs != 0) {
            lines.set(cs, cs);
        }
        lines.set(wr | rd, wr | rd);
        lines.configure(idle(wiring));
        idle = true;
    }

    private void hold(Duration time) {
        long nanos = time.toNanos();
        if (nanos > LONGEST_SPIN_NANOS) {
            clock().sleepNanos(nanos);
            return;
        }
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos) {
            Thread.onSpinWait();
        }
    }
}
