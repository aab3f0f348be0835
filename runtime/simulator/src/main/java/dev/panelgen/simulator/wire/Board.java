package dev.panelgen.simulator.wire;

import dev.panelgen.simulator.Counters;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.VirtualClock;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.recording.Recording;
import dev.panelgen.simulator.recording.Trace;
import dev.panelgen.simulator.recording.TranscriptLog;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the buses, pins and chips of one module have in common. Its monitor is the module's only lock: buses and pins
 * hold it for a whole operation, so chips need none of their own.
 */
public final class Board {
    private final String module;
    private final VirtualClock clock = new VirtualClock();
    private final TranscriptLog transcript = new TranscriptLog(this, this::idleNanos);
    private final FaultPlan faults = new FaultPlan(this, transcript);
    private final Map<String, Boolean> levels = new LinkedHashMap<>();
    private final Set<String> notModelled = new LinkedHashSet<>();
    private @Nullable Recording recording;
    private long busyNanos;
    private long transfers;
    private long bytes;
    private long dcChanges;

    public Board(String module) {
        this.module = module;
    }

    /** The board of a module, which its public methods leave out. */
    public static Board of(VirtualModule module) {
        return ((FaultPlan) module.faults()).board();
    }

    public VirtualClock clock() {
        return clock;
    }

    public TranscriptLog transcript() {
        return transcript;
    }

    public FaultPlan faults() {
        return faults;
    }

    public synchronized Counters counters() {
        return new Traffic(faults.operations(), transfers, bytes, dcChanges);
    }

    public synchronized List<String> notModelled() {
        return List.copyOf(notModelled);
    }

    public void reportNotModelled(String what) {
        notModelled.add(what);
    }

    public ProtocolViolation violation(long nanoTime, String what, String rule, String source) {
        return new ProtocolViolation(
                module + " at " + Notation.time(nanoTime) + ": " + what + ". Rule: " + rule + " (" + source + ").");
    }

    public Waveform recordWaveform() {
        return recordWaveform(() -> pen -> {});
    }

    /** Starts a recording that closes with a trace, which is asked for when the recording is stopped or saved. */
    public synchronized Waveform recordWaveform(Supplier<Trace> ending) {
        if (recording != null) {
            recording.stop();
        }
        recording = new Recording(this, clock, module, levels, ending);
        return recording;
    }

    public boolean hasI2c() {
        return levels.containsKey(Signals.SCL);
    }

    /** Counts one use of a pin, and fails it if that is planned. Returns the time at which it takes effect. */
    public long pinOperation(String signal, String verb) {
        if (faults.begin().isPresent()) {
            throw faults.failure(signal + " could not be " + verb);
        }
        return occupy(HostPin.OPERATION_NANOS) + HostPin.OPERATION_NANOS;
    }

    /** Makes a line known, or notes the level at which it now rests. */
    void rest(String signal, boolean high) {
        Boolean before = levels.put(signal, high);
        if (before == null && recording != null && recording.isRunning()) {
            recording.declare(signal, high);
        } else if (before != null && before != high && signal.equals(Signals.DC)) {
            dcChanges++;
        }
    }

    /** Takes time on the wire in one step, so that another thread's sleep cannot fall inside it. Returns its start. */
    public long occupy(long nanos) {
        busyNanos += nanos;
        return clock.advance(Duration.ofNanos(nanos)) - nanos;
    }

    void countTransfer(int moved) {
        transfers++;
        bytes += moved;
    }

    void trace(long start, Supplier<Trace> trace) {
        if (recording != null && recording.isRunning()) {
            recording.add(start, trace.get());
        }
    }

    private long idleNanos() {
        return clock.nanoTime() - busyNanos;
    }
}
