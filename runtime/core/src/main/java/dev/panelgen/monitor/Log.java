package dev.panelgen.monitor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The end of a transcript, in bounded memory. */
final class Log {
    private static final int ENTRIES = 1000;
    private static final int WORDS = 16;

    private final Deque<Entry> entries = new ArrayDeque<>();
    private long dropped;
    private @Nullable Entry command;

    Entry begin(long time, String what) {
        if (entries.size() == ENTRIES) {
            entries.removeFirst();
            dropped++;
        }
        Entry entry = new Entry(time, what);
        entries.addLast(entry);
        return entry;
    }

    void command(long time, int opcode) {
        command = begin(time, "command " + hex(opcode));
    }

    /** Data joins its command, however many transfers it takes. */
    void data(long time, int count, IntUnaryOperator words) {
        if (command == null) {
            command = begin(time, "data");
        }
        command.add(count, words);
    }

    void remark(String text) {
        begin(entries.getLast().time, text);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (dropped > 0) {
            lines.add("(" + dropped + " earlier lines are dropped)");
        }
        entries.forEach(entry -> lines.add(entry.toString()));
        return List.copyOf(lines);
    }

    static String hex(int word) {
        return (word < 16 ? "0" : "") + Integer.toHexString(word).toUpperCase(Locale.ROOT);
    }

    /** One line, with the first of its words. */
    static final class Entry {
        private final long time;
        private final String what;
        private final int[] first = new int[WORDS];
        private long length;

        private Entry(long time, String what) {
            this.time = time;
            this.what = what;
        }

        void add(int count, IntUnaryOperator words) {
            for (int i = 0; i < count && length + i < WORDS; i++) {
                first[(int) length + i] = words.applyAsInt(i);
            }
            length += count;
        }

        @Override
        public String toString() {
            StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%10.3f ms  %s", time / 1e6, what));
            for (int i = 0; i < Math.min(length, WORDS); i++) {
                line.append(i == 0 ? ": " : " ").append(hex(first[i]));
            }
            return line + (length > WORDS ? " ... (" + length + " in all)" : "");
        }
    }
}
