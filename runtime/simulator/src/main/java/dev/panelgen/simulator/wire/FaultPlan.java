package dev.panelgen.simulator.wire;

import dev.panelgen.bus.BusException;
import dev.panelgen.simulator.Faults;
import dev.panelgen.simulator.recording.TranscriptLog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Counts operations, and knows which of them are to fail and whether the module is there at all. */
public final class FaultPlan implements Faults {
    private final Board lock;
    private final TranscriptLog transcript;
    private final Map<Long, Integer> bytesBeforeFailure = new HashMap<>();
    private final List<Runnable> powerUps = new ArrayList<>();
    private long operations;
    private boolean pluggedIn = true;
    private boolean floatsHigh;

    FaultPlan(Board lock, TranscriptLog transcript) {
        this.lock = lock;
        this.transcript = transcript;
    }

    @Override
    public void failOperation(int nth, int afterBytes) {
        if (nth < 1) {
            throw new IllegalArgumentException("cannot fail operation " + nth + ": the next operation is number 1");
        }
        if (afterBytes < 0) {
            throw new IllegalArgumentException("an operation cannot fail after " + afterBytes + " bytes");
        }
        synchronized (lock) {
            bytesBeforeFailure.put(operations + nth, afterBytes);
        }
    }

    @Override
    public boolean isFailurePending() {
        synchronized (lock) {
            return !bytesBeforeFailure.isEmpty();
        }
    }

    @Override
    public void cancelFailures() {
        synchronized (lock) {
            bytesBeforeFailure.clear();
        }
    }

    @Override
    public void unplug(boolean floatHigh) {
        synchronized (lock) {
            floatsHigh = floatHigh;
            if (pluggedIn) {
                pluggedIn = false;
                transcript.addEvent("unplugged");
            }
        }
    }

    @Override
    public void plugIn() {
        synchronized (lock) {
            if (!pluggedIn) {
                pluggedIn = true;
                transcript.addEvent("plugged in");
                powerUps.forEach(Runnable::run);
            }
        }
    }

    public void onPlugIn(Runnable powerUp) {
        powerUps.add(powerUp);
    }

    public boolean isPluggedIn() {
        return pluggedIn;
    }

    public boolean floatsHigh() {
        return floatsHigh;
    }

    Board board() {
        return lock;
    }

    /** What every line reads as while the module is unplugged, in all bits. */
    public int floatingBits() {
        return floatsHigh ? -1 : 0;
    }

    long operations() {
        return operations;
    }

    /** Counts an operation. If it is to fail, returns how many bytes move first. */
    OptionalInt begin() {
        operations++;
        Integer bytes = bytesBeforeFailure.isEmpty() ? null : bytesBeforeFailure.remove(operations);
        return bytes == null ? OptionalInt.empty() : OptionalInt.of(bytes);
    }

    BusException failure(String what) {
        transcript.addEvent("fault: " + what);
        return new BusException("injected fault: " + what);
    }
}
