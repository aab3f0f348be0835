package dev.panelgen.capture.read;

import java.io.IOException;

/** The body of a value change dump. All changes at one time are passed on together. */
final class VcdChanges {
    private static final long LATEST = 1L << 62;
    private static final int VALUE_BITS = 32;

    private final Tokens tokens;
    private final VcdIdentifiers identifiers;
    private final long pulledUp;
    private final Levels levels;
    private final byte[] vector = new byte[VALUE_BITS];
    private long time;
    private long high;
    private long known;
    private boolean changed;

    VcdChanges(Tokens tokens, VcdIdentifiers identifiers, long pulledUp, Levels levels) {
        this.tokens = tokens;
        this.identifiers = identifiers;
        this.pulledUp = pulledUp;
        this.levels = levels;
    }

    void play() throws IOException {
        while (!levels.hasEnough() && tokens.next()) {
            byte first = tokens.bytes[tokens.start];
            switch (first) {
                case '#' -> timestamp();
                // The last five are VHDL's weak, uninitialised and don't-care values.
                case '0', '1', 'x', 'X', 'z', 'Z', 'l', 'L', 'h', 'H', 'u', 'U', 'w', 'W', '-' -> {
                    long[] bits = variable(tokens.start + 1);
                    if (bits.length > 0) {
                        set(bits[0], first);
                    }
                }
                case 'b', 'B' -> vector();
                case 'r', 'R', 's', 'S' -> {
                    if (tokens.next()) {
                        variable(tokens.start);
                    }
                }
                case '$' -> keyword();
                default -> throw tokens.error("expected a time or a change of value, but found " + tokens.quoted());
            }
        }
        flush();
    }

    private void timestamp() {
        if (tokens.mayBeCut()) {
            return;
        }
        byte[] bytes = tokens.bytes;
        int end = tokens.end;
        long next = 0;
        boolean valid = end > tokens.start + 1;
        for (int i = tokens.start + 1; i < end; i++) {
            int digit = bytes[i] - '0';
            valid &= digit >= 0 && digit <= 9 && next < LATEST / 10;
            next = next * 10 + digit;
        }
        if (!valid) {
            throw tokens.error("the time " + tokens.quoted() + " is not a whole number from 0 to 2^62");
        }
        if (next < time) {
            throw tokens.error("time runs backwards, from #" + time + " to #" + next);
        }
        if (next > time) {
            flush();
            time = next;
        }
    }

    private void flush() {
        if (changed) {
            levels.at(time, high, known);
            changed = false;
        }
    }

    private void vector() throws IOException {
        int digits = Math.min(tokens.end - tokens.start - 1, VALUE_BITS);
        if (digits == 0 && !tokens.mayBeCut()) {
            throw tokens.error("the vector value " + tokens.quoted() + " has no digits");
        }
        for (int bit = 0; bit < digits; bit++) {
            vector[bit] = tokens.bytes[tokens.end - 1 - bit];
        }
        if (!tokens.next()) {
            return;
        }
        long[] bits = variable(tokens.start);
        // A short value is filled up with its first digit, but with 0 for a 1.
        byte fill = vector[digits - 1] == '1' ? (byte) '0' : vector[digits - 1];
        for (int bit = 0; bit < bits.length; bit++) {
            set(bits[bit], bit < digits ? vector[bit] : fill);
        }
    }

    private long[] variable(int from) {
        long[] bits = identifiers.find(tokens.bytes, from, tokens.end);
        if (tokens.mayBeCut() && (bits == null || !identifiers.isLongest(tokens.end - from))) {
            return new long[0];
        }
        if (bits == null) {
            throw tokens.error(tokens.quoted() + " changes a variable that no $var declares");
        }
        changed = true;
        return bits;
    }

    private void set(long lines, byte value) {
        switch (value) {
            case '0', 'l', 'L' -> {
                high &= ~lines;
                known |= lines;
            }
            case '1', 'h', 'H' -> {
                high |= lines;
                known |= lines;
            }
            case 'z', 'Z' -> {
                high = (high & ~lines) | (lines & pulledUp);
                known = (known & ~lines) | (lines & pulledUp);
            }
            case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> {
                high &= ~lines;
                known &= ~lines;
            }
            default -> throw tokens.error("the value of " + tokens.quoted() + " has a digit that is not 0, 1, x or z");
        }
    }

    /** The changes inside $dumpvars and its like are read as any others. */
    private void keyword() throws IOException {
        String keyword = tokens.text();
        if (keyword.startsWith("$dump") || keyword.equals("$end") || tokens.mayBeCut()) {
            return;
        }
        if (!keyword.equals("$comment")) {
            throw tokens.error(tokens.quoted() + " cannot stand after $enddefinitions");
        }
        long line = tokens.line();
        while (tokens.next()) {
            if (tokens.text().equals("$end")) {
                return;
            }
        }
        if (tokens.line() > line) {
            throw tokens.error(line, "$comment has no $end");
        }
    }
}
