package dev.panelgen.simulator.recording;

import dev.panelgen.simulator.VirtualClock;
import dev.panelgen.simulator.Waveform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The traces of a stretch of time. Writers hold the lock; readers take it here. */
public final class Recording implements Waveform {
    private record Placed(long nanos, Trace trace) {}

    private final Object lock;
    private final VirtualClock clock;
    private final String title;
    private final Map<String, Boolean> firstLevels;
    private final List<Placed> traces = new ArrayList<>();
    private final long start;
    private boolean running = true;
    private long stoppedAt;

    public Recording(Object lock, VirtualClock clock, String title, Map<String, Boolean> levels) {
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
                stoppedAt = clock.nanoTime();
            }
        }
    }

    @Override
    public void save(Path file) throws IOException {
        synchronized (lock) {
            long length = (running ? clock.nanoTime() : stoppedAt) - start;
            WholeFile.write(file, out -> {
                VcdWriter vcd = new VcdWriter(out, tickPicos());
                vcd.begin(title, firstLevels);
                for (Placed placed : traces) {
                    long origin = placed.nanos() * 1000;
                    placed.trace().drawOn((picos, signal, high) -> vcd.set(origin + picos, signal, high));
                }
                vcd.end(length * 1000);
            });
        }
    }

    /** The coarsest unit that holds every edge exactly, because sigrok expands a file to one sample per unit. */
    private long tickPicos() {
        long tick = 1000;
        for (Placed placed : traces) {
            while (placed.trace().stepPicos() % tick != 0) {
                tick /= 10;
            }
        }
        return tick;
    }
}
