package dev.panelgen.simulator.recording;

import dev.panelgen.file.WholeFile;
import dev.panelgen.simulator.VirtualClock;
import dev.panelgen.simulator.Waveform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The traces of a stretch of time. Writers hold the lock; readers take it here. */
public final class Recording implements Waveform {
    private record Placed(long nanos, Trace trace) {}

    private final Object lock;
    private final VirtualClock clock;
    private final String title;
    private final Map<String, Boolean> firstLevels;
    private final List<Placed> traces = new ArrayList<>();
    private final long start;
    private final Supplier<Trace> ending;
    private boolean running = true;

    public Recording(
            Object lock, VirtualClock clock, String title, Map<String, Boolean> levels, Supplier<Trace> ending) {
        this.ending = ending;
        this.lock = lock;
        this.clock = clock;
        this.title = title;
        this.firstLevels = new LinkedHashMap<>(levels);
        this.start = clock.nanoTime();
    }

    public boolean isRunning() {
        return running;
    }

    /** Adds a line that was wired after the recording began. */
    public void declare(String signal, boolean high) {
        firstLevels.putIfAbsent(signal, high);
    }

    public void add(long nanoTime, Trace trace) {
        traces.add(new Placed(nanoTime - start, trace));
    }

    @Override
    public void stop() {
        synchronized (lock) {
            if (running) {
                running = false;
                traces.add(end());
            }
        }
    }

    @Override
    public void save(Path file) throws IOException {
        synchronized (lock) {
            List<Placed> all = new ArrayList<>(traces);
            if (running) {
                all.add(end());
            }
            long length = all.get(all.size() - 1).nanos();
            try (WholeFile whole = new WholeFile(file)) {
                VcdWriter vcd = new VcdWriter(whole.out(), tickPicos(all));
                vcd.begin(title, firstLevels);
                for (Placed placed : all) {
                    long origin = placed.nanos() * 1000;
                    placed.trace().drawOn((picos, signal, high) -> vcd.set(origin + picos, signal, high));
                }
                vcd.end(length * 1000);
                whole.finish();
            }
        }
    }

    private Placed end() {
        return new Placed(clock.nanoTime() - start, ending.get());
    }

    /** The coarsest unit that holds every edge exactly, because sigrok expands a file to one sample per unit. */
    private static long tickPicos(List<Placed> traces) {
        long tick = 1000;
        for (Placed placed : traces) {
            while (placed.trace().stepPicos() % tick != 0) {
                tick /= 10;
            }
        }
        return tick;
    }
}
