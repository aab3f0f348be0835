package dev.panelgen.monitor;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;

/** The bytes of a buffer that a transfer is about to use, which stay readable after it has moved the position. */
record Span(ByteBuffer buffer, int start, int length) implements IntUnaryOperator {
    static Span of(ByteBuffer buffer) {
        return new Span(buffer, buffer.position(), buffer.remaining());
    }

    /** Returns a byte, or zero beyond the end. */
    @Override
    public int applyAsInt(int index) {
        return index < length ? buffer.get(start + index) & 0xFF : 0;
    }
}
