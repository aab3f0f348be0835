package dev.panelgen.examples.capture;

import dev.panelgen.timing.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A waveform in picoseconds, drawn in any order, in which one measure has a chosen value and the rest are easy. */
final class Waves {
    static final long NS = 1_000;
    static final long US = 1_000_000;
    static final long MS = 1_000_000_000;

    private final Map<Long, Map<String, Boolean>> changes = new TreeMap<>();
    private final List<String> names = new ArrayList<>();
    private final Measure varied;
    private final long value;

    Waves() {
        this(Measure.OTHER, 0);
    }

    /** A frequency is given as its period. */
    Waves(Measure varied, long value) {
        this.varied = varied;
        this.value = value;
    }

    boolean varies(Measure... measures) {
        return List.of(measures).contains(varied);
    }

    /** The chosen value if it is for one of those measures. */
    long or(long usual, Measure... measures) {
        return varies(measures) ? value : usual;
    }

    Waves set(long time, String name, boolean high) {
        if (!names.contains(name)) {
            names.add(name);
        }
        changes.computeIfAbsent(time, any -> new LinkedHashMap<>()).put(name, high);
        return this;
    }

    /** Returns when the line is back at rest. */
    long pulse(String name, long start, long length, boolean level) {
        set(start, name, level).set(start + length, name, !level);
        return start + length;
    }

    Waves without(String... dropped) {
        names.removeAll(List.of(dropped));
        return this;
    }

    Path save(Path folder) throws IOException {
        return save(folder, 0, Long.MAX_VALUE);
    }

    /** Keeps only what an analyser would that ran from one time to another. */
    Path save(Path folder, long from, long to) throws IOException {
        StringBuilder text = new StringBuilder("$comment all times are exact $end\n$timescale 1 ps $end\n");
        names.forEach(name -> text.append("$var wire 1 " + name + " " + name + " $end\n"));
        text.append("$enddefinitions $end\n");
        changes.forEach((time, levels) -> {
            if (time <= to) {
                text.append('#').append(Math.max(time, from)).append('\n');
                levels.forEach(
                        (name, high) -> text.append(names.contains(name) ? (high ? "1" : "0") + name + "\n" : ""));
            }
        });
        return Files.writeString(folder.resolve("waves.vcd"), text);
    }
}
