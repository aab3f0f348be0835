package dev.panelgen.pixel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Packs {@code 0xRRGGBB} pixels into bytes, a block at a time.
 *
 * <p>The JIT vectorises no loop that changes an element's size, nor one between two int arrays, which might be the
 * same. So each format makes two passes: one that is vectorised, into four bytes for each pixel, and one that only
 * closes the gaps.
 */
public abstract sealed class PixelPacker permits Rgb565, Rgb666 {
    static final VarHandle INT_AT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final int pixelBytes;
    private final int[] oneColor = new int[1];
    private final byte[] packed;

    /** How many of the packed bytes still repeat {@link #oneColor}, so that a fill packs it only once. */
    private int repeatedBytes;

    PixelPacker(int pixelBytes) {
        this.pixelBytes = pixelBytes;
        packed = new byte[pixelBytes * PixelStream.BLOCK + Integer.BYTES];
    }

    /** {@return a packer of {@code RRRRRGGG GGGBBBBB}, stored in that byte order} */
    public static PixelPacker rgb565(ByteOrder order) {
        return new Rgb565(order);
    }

    /** {@return a packer of red, green and blue, each in the top six bits of a byte} */
    public static PixelPacker rgb666() {
        return new Rgb666();
    }

    /** Moves as many of the next pixels as fit. */
    public final void pack(PixelStream pixels, ByteBuffer target) {
        while (pixels.remaining() > 0 && target.remaining() >= pixelBytes) {
            int count = Math.min(Math.min(pixels.remaining(), PixelStream.BLOCK), target.remaining() / pixelBytes);
            if (pixels.isOneColor()) {
                repeat(pixels.skipColor(count), count * pixelBytes);
            } else {
                repeatedBytes = 0;
                int offset = pixels.take(count);
                pack(pixels.taken(), offset, count, packed);
            }
            target.put(packed, 0, count * pixelBytes);
        }
    }

    /** Packs at most a block. It may write up to four bytes more than the pixels need. */
    abstract void pack(int[] from, int offset, int count, byte[] to);

    private void repeat(int rgb, int bytes) {
        if (rgb == oneColor[0] && bytes <= repeatedBytes) {
            return;
        }
        oneColor[0] = rgb;
        repeatedBytes = bytes;
        pack(oneColor, 0, 1, packed);
        for (int done = pixelBytes; done < bytes; done *= 2) {
            System.arraycopy(packed, 0, packed, done, Math.min(done, bytes - done));
        }
    }
}
