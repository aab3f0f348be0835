package dev.panelgen.pi4j;

import com.pi4j.io.gpio.digital.DigitalOutput;
import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * An 8080 bus over Pi4J's outputs, set one at a time. It only writes, because Pi4J cannot turn an output into an
 * input. Tie the module's RD high.
 */
public final class Pi4jParallelBus implements ParallelBus {
    /** Parking a thread takes about this long, which is a thousand strobes. */
    private static final long LONGEST_SPIN_NANOS = 50_000;

    private final OutputPin[] data;
    private final OutputPin select;
    private final OutputPin dc;
    private final OutputPin write;
    private final MonotonicClock clock;
    private final int[] command = new int[1];

    /** Takes the data lines, D0 first, and then CS, D/C and WR. It raises CS and WR. */
    public Pi4jParallelBus(
            List<? extends DigitalOutput> data, DigitalOutput select, DigitalOutput dc, DigitalOutput write) {
        this(data, select, dc, write, MonotonicClock.system());
    }

    /** Also takes the clock by which it and its driver wait, for fakes that are wired to a virtual module. */
    public Pi4jParallelBus(
            List<? extends DigitalOutput> data,
            DigitalOutput select,
            DigitalOutput dc,
            DigitalOutput write,
            MonotonicClock clock) {
        if (data.isEmpty() || data.size() > Integer.SIZE) {
            throw new IllegalArgumentException("an 8080 bus has 1 to 32 data lines, not " + data.size());
        }
        this.data = data.stream().map(Pi4jOutputPin::new).toArray(OutputPin[]::new);
        this.select = new Pi4jOutputPin(select);
        this.dc = new Pi4jOutputPin(dc);
        this.write = new Pi4jOutputPin(write);
        this.clock = clock;
        idle();
    }

    @Override
    public int width() {
        return data.length;
    }

    @Override
    public synchronized void writeCommand(int command, Strobe strobe) {
        this.command[0] = command;
        send(false, this.command, 1, strobe);
    }

    @Override
    public synchronized void writeData(int[] words, int count, Strobe strobe) {
        Objects.checkFromIndexSize(0, count, words.length);
        send(true, words, count, strobe);
    }

    /** Always throws a {@link BusException}, before any line moves. */
    @Override
    public void read(int command, Strobe write, int[] words, int count, Strobe read) {
        throw new BusException("an 8080 bus over Pi4J cannot read, because Pi4J cannot turn an output into an input."
                + " Use panelgen-linux to read.");
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }

    private void send(boolean isData, int[] words, int count, Strobe strobe) {
        try {
            dc.set(isData);
            select.set(false);
            for (int i = 0; i < count; i++) {
                // Each line costs a system call, so only those that change are set.
                put(words[i], i == 0 ? ~0 : words[i] ^ words[i - 1]);
                write.set(false);
                hold(strobe.low());
                write.set(true);
                hold(strobe.high());
            }
            select.set(true);
        } catch (BusException e) {
            try {
                idle();
            } catch (BusException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
    }

    private void put(int word, int lines) {
        for (int line = 0; line < data.length; line++) {
            if ((lines >>> line & 1) != 0) {
                data[line].set((word >>> line & 1) != 0);
            }
        }
    }

    private void hold(Duration time) {
        long nanos = time.toNanos();
        if (nanos > LONGEST_SPIN_NANOS || !clock.equals(MonotonicClock.system())) {
            clock.sleepNanos(nanos);
            return;
        }
        long start = clock.nanoTime();
        while (clock.nanoTime() - start < nanos) {
            Thread.onSpinWait();
        }
    }

    /** CS goes first, so that the module does not take a word as WR rises. */
    private void idle() {
        select.set(true);
        write.set(true);
    }
}
