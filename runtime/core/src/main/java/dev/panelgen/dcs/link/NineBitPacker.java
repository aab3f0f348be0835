package dev.panelgen.dcs.link;

import java.nio.ByteBuffer;

/** Joins 9-bit words, each a D/C bit and a byte, into one stream of bytes with the highest bit first. */
final class NineBitPacker {
    /** The D/C bits of the last seven words of a group of data. */
    private static final long DATA_BITS = 0x4020_1008_0402_0100L;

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

    /** Adds bytes as data until they run out or the packer is full. */
    void data(ByteBuffer values) {
        while (values.hasRemaining() && !isFull()) {
            int groups = pendingBits == 0 ? Math.min(values.remaining() / 8, bytes.remaining() / 9) : 0;
            if (groups > 0) {
                dataGroups(values, groups);
            } else {
                data(values.get());
            }
        }
    }

    boolean isFull() {
        return !bytes.hasRemaining();
    }

    /** Returns the bytes of whole groups. Clear the packer before adding more. */
    ByteBuffer take() {
        return bytes.flip();
    }

    /** Spreads eight bytes at a time over nine: halves, quarters and then bytes move apart to make room for D/C. */
    private void dataGroups(ByteBuffer values, int groups) {
        int from = values.position();
        int to = bytes.position();
        for (int i = 0; i < groups; i++) {
            long eight = values.getLong(from + 8 * i);
            long spread = (eight & 0x0000_0000_FFFF_FFFFL) | (eight & 0xFFFF_FFFF_0000_0000L) << 4;
            spread = (spread & 0x000F_FFF0_0000_FFFFL) | (spread & 0xFFF0_0000_FFFF_0000L) << 2;
            spread = (spread & 0x3FC0_0FF0_03FC_00FFL) | (spread & 0xC00F_F003_FC00_FF00L) << 1;
            bytes.put(to + 9 * i, (byte) (0x80 | eight >>> 57));
            bytes.putLong(to + 9 * i + 1, spread | DATA_BITS);
        }
        values.position(from + 8 * groups);
        bytes.position(to + 9 * groups);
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
