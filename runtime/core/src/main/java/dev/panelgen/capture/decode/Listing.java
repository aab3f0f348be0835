package dev.panelgen.capture.decode;

import dev.panelgen.units.Rational;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Streams decoded traffic as ASCII: a line for each command or transaction, which starts with its time in ms. */
public final class Listing {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final OutputStream out;
    private final double nanosPerTick;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private boolean open;

    public Listing(OutputStream out, Rational tick) {
        this.out = out;
        nanosPerTick = tick.times(Rational.of(1_000_000_000)).toDecimal(17).doubleValue();
    }

    /** Ends the last line and writes what is buffered. */
    public void finish() {
        endLine();
        flush();
    }

    Listing line(long ticks) {
        endLine();
        open = true;
        long nanos = Math.round(ticks * nanosPerTick);
        decimal(nanos / NANOS_PER_MILLI, 1);
        put('.');
        decimal(nanos % NANOS_PER_MILLI, 6);
        return this;
    }

    boolean isOpen() {
        return open;
    }

    void endLine() {
        if (open) {
            put('\n');
            open = false;
        }
    }

    Listing text(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    Listing hex(int value, int digits) {
        for (int shift = 4 * digits - 4; shift >= 0; shift -= 4) {
            put("0123456789ABCDEF".charAt(value >> shift & 0xF));
        }
        return this;
    }

    /** A space, then two digits or as many as the word needs. */
    Listing word(int value) {
        put(' ');
        return hex(value, Math.max(2, (35 - Integer.numberOfLeadingZeros(value)) / 4));
    }

    private void decimal(long value, int leastDigits) {
        if (value > 9 || leastDigits > 1) {
            decimal(value / 10, leastDigits - 1);
        }
        put((char) ('0' + value % 10));
    }

    private void put(char c) {
        if (filled == buffer.length) {
            flush();
        }
        buffer[filled++] = (byte) c;
    }

    private void flush() {
        try {
            out.write(buffer, 0, filled);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        filled = 0;
    }
}
