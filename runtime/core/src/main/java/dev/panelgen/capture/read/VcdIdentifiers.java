package dev.panelgen.capture.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the lines behind a variable's identifier without making a string of it. */
final class VcdIdentifiers {
    private final byte[] @Nullable [] ids;
    private final long[] @Nullable [] linesOfBits;
    private final int mask;
    private int longest;

    VcdIdentifiers(List<VcdHeader.Variable> variables, long[] lines) {
        int size = Math.max(256, Integer.highestOneBit(variables.size()) * 4);
        ids = new byte[size][];
        linesOfBits = new long[size][];
        mask = size - 1;
        variables.forEach(variable -> add(variable, lines));
    }

    /** For each bit of the variable from the lowest, the lines that it sets; null if there is no such variable. */
    long @Nullable [] find(byte[] text, int from, int to) {
        return linesOfBits[slot(text, from, to)];
    }

    /** Whether no identifier is longer, so that one of this length cannot have been cut short. */
    boolean isLongest(int length) {
        return length >= longest;
    }

    private void add(VcdHeader.Variable variable, long[] lines) {
        byte[] id = variable.id().getBytes(UTF_8);
        int slot = slot(id, 0, id.length);
        long[] earlier = linesOfBits[slot];
        long[] bits = earlier == null ? new long[0] : earlier;
        for (int bit = 0; bit < variable.bits(); bit++) {
            long wanted = lines[variable.firstChannel() + bit];
            if (wanted != 0) {
                bits = Arrays.copyOf(bits, Math.max(bits.length, bit + 1));
                bits[bit] |= wanted;
            }
        }
        ids[slot] = id;
        linesOfBits[slot] = bits;
        longest = Math.max(longest, id.length);
    }

    private int slot(byte[] text, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = hash * 0x01000193 + text[i];
        }
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            byte[] id = ids[slot];
            if (id == null || matches(id, text, from, to)) {
                return slot;
            }
        }
    }

    /** Faster than Arrays.equals on the one or two bytes that identifiers have. */
    private static boolean matches(byte[] id, byte[] text, int from, int to) {
        boolean same = id.length == to - from;
        for (int i = 0; same && i < id.length; i++) {
            same = id[i] == text[from + i];
        }
        return same;
    }
}
