package dev.panelgen.dcs.link;

import java.nio.ByteBuffer;

/** Joins 9-bit words, each a D/C bit and a byte, into one stream of bytes with the highest bit first. */
final class NineBitPacker {
    private final ByteBuffer bytes;
    private int pending;
    private int pendingBits;

    /** Takes the size of its buffer, in groups of eight words. */
    NineBitPacker(int groups) {
        bytes = ByteBuffer.allocateDirect(9 * groups);
    }

    void clear() {
        bytes.clear();
        pendingBits = 0;
    }

    void command(int opcode) {
        word(opcode);
    }

    void data(int value) {
        word(0x100 | (value & 0xFF));
    }

    boolean isFull() {
        return !bytes.hasRemaining();
    }

    /** Returns the bytes of whole groups. Clear the packer before adding more. */
    ByteBuffer take() {
        return bytes.flip();
    }

    private void word(int word) {
        pending = pending << 9 | word;
        pendingBits++;
        bytes.put((byte) (pending >> pendingBits));
        if (pendingBits == 8) {
            bytes.put((byte) pending);
            pendingBits = 0;
        }
    }
}
