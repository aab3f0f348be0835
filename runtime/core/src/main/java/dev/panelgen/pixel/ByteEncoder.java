package dev.panelgen.pixel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;

/** Turns pixels into the bytes of a serial bus, in one reused direct buffer. */
public final class ByteEncoder {
    private static final VarHandle INT_AT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private final Rgb565 rgb565;
    private final int[] block = new int[PixelStream.BLOCK];
    private final byte[] triples = new byte[3 * PixelStream.BLOCK + 1];
    private final ByteBuffer bytes;
    private final ShortBuffer shortView;

    /** Takes the most bytes to return at a time, which must hold a pixel, and the byte order of RGB565. */
    public ByteEncoder(int capacity, ByteOrder order) {
        bytes = ByteBuffer.allocateDirect(capacity);
        // Little-endian, with bytes swapped beforehand, makes the bulk put a plain copy on common hosts.
        shortView = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        rgb565 = order.equals(ByteOrder.BIG_ENDIAN) ? Rgb565.swapped() : Rgb565.plain();
    }

    /** {@return as many of the next pixels as fit, each as two bytes} */
    public ByteBuffer rgb565(PixelStream pixels) {
        rgb565.convert(pixels, shortView.clear());
        return bytes.clear().limit(2 * shortView.position());
    }

    /** {@return as many of the next pixels as fit, each as three bytes that hold six bits at the top} */
    public ByteBuffer rgb666(PixelStream pixels) {
        bytes.clear();
        while (pixels.remaining() > 0 && bytes.remaining() >= 3) {
            int count = Math.min(Math.min(pixels.remaining(), bytes.remaining() / 3), block.length);
            if (pixels.isOneColor()) {
                putTriple(triples, 0, pixels.skipColor(count));
                for (int done = 1; done < count; done *= 2) {
                    System.arraycopy(triples, 0, triples, 3 * done, 3 * Math.min(done, count - done));
                }
            } else {
                putTriples(block, triples, pixels.next(block, count));
            }
            bytes.put(triples, 0, 3 * count);
        }
        return bytes.flip();
    }

    private static void putTriples(int[] from, byte[] to, int count) {
        for (int i = 0; i < count; i++) {
            putTriple(to, i, from[i]);
        }
    }

    /** One store instead of three. Its fourth byte is overwritten by the next pixel. */
    private static void putTriple(byte[] to, int pixel, int rgb) {
        INT_AT.set(to, 3 * pixel, (rgb & WordLayout.RGB666_BITS) << 8);
    }
}
