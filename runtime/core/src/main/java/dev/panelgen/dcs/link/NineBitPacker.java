package dev.panelgen.dcs.link;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Joins 9-bit words, each a D/C bit and a byte, into one stream of bytes with the highest bit first. */
final class NineBitPacker {
    /** The D/C bits of the last seven words of a group of data. */
    private static final long DATA_BITS = 0x4020_1008_0402_0100L;

    /** Few enough that each pass over them stays in the first-level cache. */
    private static final int BLOCK_GROUPS = 512;

    private static final VarHandle LONG_AT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final byte[] block = new byte[9 * BLOCK_GROUPS];
    private final long[] eights = new long[BLOCK_GROUPS];
    private final long[] lastEights = new long[BLOCK_GROUPS];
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
                dataGroups(values, Math.min(groups, BLOCK_GROUPS));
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

    /** Spreads eight bytes at a time over nine, in separate passes so that the JIT vectorises the arithmetic. */
    private void dataGroups(ByteBuffer values, int groups) {
        values.get(block, 0, 8 * groups);
        for (int i = 0; i < groups; i++) {
            eights[i] = (long) LONG_AT.get(block, 8 * i);
        }
        spread(eights, groups, lastEights);
        for (int i = 0, at = 0; i < groups; i++, at += 9) {
            block[at] = (byte) (0x80 | eights[i] >>> 57);
            LONG_AT.set(block, at + 1, lastEights[i]);
        }
        bytes.put(block, 0, 9 * groups);
    }

    /** Gives each group's last eight bytes: halves, quarters and then bytes move apart to make room for D/C. */
    private static void spread(long[] from, int groups, long[] to) {
        for (int i = 0; i < groups; i++) {
            long bits = (from[i] & 0x0000_0000_FFFF_FFFFL) | (from[i] & 0xFFFF_FFFF_0000_0000L) << 4;
            bits = (bits & 0x000F_FFF0_0000_FFFFL) | (bits & 0xFFF0_0000_FFFF_0000L) << 2;
            to[i] = (bits & 0x3FC0_0FF0_03FC_00FFL) | (bits & 0xC00F_F003_FC00_FF00L) << 1 | DATA_BITS;
        }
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
