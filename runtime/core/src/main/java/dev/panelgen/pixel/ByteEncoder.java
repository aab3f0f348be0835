package dev.panelgen.pixel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;

/** Turns pixels into the bytes of a serial bus, in one reused direct buffer. */
public final class ByteEncoder {
    private final int[] block = new int[PixelStream.BLOCK];
    private final short[] shorts = new short[PixelStream.BLOCK];
    private final byte[] triples = new byte[3 * PixelStream.BLOCK];
    private final ByteBuffer bytes;
    private final ShortBuffer shortView;

    /** Takes the most bytes to return at a time, which must hold a pixel. */
    public ByteEncoder(int capacity) {
        bytes = ByteBuffer.allocateDirect(capacity);
        // Little-endian, with bytes swapped beforehand, makes the bulk put a plain copy on common hosts.
        shortView = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    }

    /** {@return as many of the next pixels as fit, each as {@code RRRRRGGG GGGBBBBB}} */
    public ByteBuffer rgb565(PixelStream pixels) {
        shortView.clear();
        while (pixels.remaining() > 0 && shortView.hasRemaining()) {
            int count = pixels.next(block, shortView.remaining());
            // The JIT vectorises each of these loops, but not the two merged.
            swappedRgb565(block, count);
            narrow(block, shorts, count);
            shortView.put(shorts, 0, count);
        }
        return bytes.clear().limit(2 * shortView.position());
    }

    /** {@return as many of the next pixels as fit, each as three bytes that hold six bits at the top} */
    public ByteBuffer rgb666(PixelStream pixels) {
        bytes.clear();
        while (pixels.remaining() > 0 && bytes.remaining() >= 3) {
            int count = pixels.next(block, bytes.remaining() / 3);
            for (int i = 0; i < count; i++) {
                int rgb = block[i] & 0xFCFCFC;
                triples[3 * i] = (byte) (rgb >> 16);
                triples[3 * i + 1] = (byte) (rgb >> 8);
                triples[3 * i + 2] = (byte) rgb;
            }
            bytes.put(triples, 0, 3 * count);
        }
        return bytes.flip();
    }

    private static void swappedRgb565(int[] block, int count) {
        for (int i = 0; i < count; i++) {
            int rgb = block[i];
            block[i] = (rgb >> 16 & 0xF8) | (rgb >> 13 & 0x07) | (rgb << 3 & 0xE000) | (rgb << 5 & 0x1F00);
        }
    }

    private static void narrow(int[] from, short[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = (short) from[i];
        }
    }
}
