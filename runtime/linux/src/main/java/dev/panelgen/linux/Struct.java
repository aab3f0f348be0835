package dev.panelgen.linux;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Zeroed memory that the kernel can read and write. Only the garbage collector frees it, so never while it is in use. */
final class Struct {
    final ByteBuffer bytes;
    final long address;
    private final boolean wide;

    Struct(Host host, int size) {
        bytes = ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
        address = host.addressOf(bytes);
        wide = host.c().wordBytes() == 8;
    }

    /** Reads a pointer or an unsigned C long. */
    long word(int offset) {
        return wide ? bytes.getLong(offset) : Integer.toUnsignedLong(bytes.getInt(offset));
    }

    void putWord(int offset, long value) {
        if (wide) {
            bytes.putLong(offset, value);
        } else {
            bytes.putInt(offset, (int) value);
        }
    }

    /** Reads a C string from a field of that size. */
    String text(int offset, int size) {
        int length = 0;
        while (length < size && bytes.get(offset + length) != 0) {
            length++;
        }
        return StandardCharsets.UTF_8.decode(bytes.slice(offset, length)).toString();
    }
}
