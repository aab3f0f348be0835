package dev.panelgen.simulator.recording;

import dev.panelgen.simulator.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The transcript as a module writes it. Writers hold the lock; readers take it here. */
public final class TranscriptLog implements Transcript {
    private final Object lock;
    private final LongSupplier idleNanos;
    private final List<Supplier<String>> lines = new ArrayList<>();
    private final List<TranscriptEntry> commands = new ArrayList<>();
    private @Nullable TranscriptEntry newest;
    private long idleAtLastLine;

    /** A wait is counted in idle time, which leaves out time on the wire and so does not depend on the bus's clock. */
    public TranscriptLog(Object lock, LongSupplier idleNanos) {
        this.lock = lock;
        this.idleNanos = idleNanos;
    }

    public void add(TranscriptEntry command) {
        addLine(command::line);
        commands.add(command);
        newest = command;
    }

    /** Returns whether the entry is still the last line. If so it may grow, and takes in the wait since. */
    public boolean reopen(TranscriptEntry entry) {
        boolean last = entry.equals(newest);
        if (last) {
            idleAtLastLine = idleNanos.getAsLong();
        }
        return last;
    }

    public void addEvent(String event) {
        addLine(() -> event);
    }

    private void addLine(Supplier<String> line) {
        long idle = idleNanos.getAsLong();
        long waited = idle - idleAtLastLine;
        if (waited > 0) {
            lines.add(() -> waitLine(waited));
        }
        idleAtLastLine = idle;
        lines.add(line);
        newest = null;
    }

    /**
     * A driver that waits for a deadline waits less by the microseconds that it spent on other commands. Rounding long
     * waits keeps an added parameter from changing their lines too.
     */
    private static String waitLine(long nanos) {
        long step = nanos >= 10_000_000 ? 100_000 : nanos >= 1_000_000 ? 10_000 : 1;
        return "wait " + Notation.time((nanos + step / 2) / step * step);
    }

    @Override
    public String text() {
        synchronized (lock) {
            StringBuilder text = new StringBuilder();
            lines.forEach(line -> text.append(line.get()).append('\n'));
            long waited = idleNanos.getAsLong() - idleAtLastLine;
            if (waited > 0) {
                text.append(waitLine(waited)).append('\n');
            }
            return text.toString();
        }
    }

    @Override
    public List<Command> commands() {
        synchronized (lock) {
            return commands.stream().map(TranscriptEntry::toCommand).toList();
        }
    }

    @Override
    public void clear() {
        synchronized (lock) {
            lines.clear();
            commands.clear();
            newest = null;
            idleAtLastLine = idleNanos.getAsLong();
        }
    }

    @Override
    public String toString() {
        return text();
    }
}
