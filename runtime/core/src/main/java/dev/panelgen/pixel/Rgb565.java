package dev.panelgen.pixel;

import java.nio.ShortBuffer;
import java.util.Arrays;

/**
 * Converts {@code 0xRRGGBB} to RGB565, for every kind of module.
 *
 * <p>A factor with two bits set does two shifts at once. One product places green and another red and blue, in the top
 * half of an int, and the factors alone decide the byte order.
 */
public final class Rgb565 {
    // Fields, because the JIT turns a product with a constant back into shifts, and then does not vectorise the loop.
    private final int greenFactor;
    private final int redBlueFactor;
    private final int[] block = new int[PixelStream.BLOCK];
    private final short[] shorts = new short[PixelStream.BLOCK];

    private Rgb565(int greenFactor, int redBlueFactor) {
        this.greenFactor = greenFactor;
        this.redBlueFactor = redBlueFactor;
    }

    /** {@return a converter to {@code RRRRRGGG GGGBBBBB}} */
    public static Rgb565 plain() {
        return new Rgb565(1 << 11, 1 << 8 | 1 << 13);
    }

    /** {@return a converter to {@code GGGBBBBB RRRRRGGG}, which a little-endian buffer stores with red first} */
    public static Rgb565 swapped() {
        return new Rgb565(1 << 3 | 1 << 19, 1 | 1 << 21);
    }

    /** Moves as many of the next pixels as fit. */
    public void convert(PixelStream pixels, ShortBuffer target) {
        while (pixels.remaining() > 0 && target.hasRemaining()) {
            int count = Math.min(Math.min(pixels.remaining(), target.remaining()), shorts.length);
            if (pixels.isOneColor()) {
                Arrays.fill(shorts, 0, count, (short) pack(pixels.skipColor(count), greenFactor, redBlueFactor));
            } else if (!VectorPath.isAvailable()) {
                pixels.next(block, count);
                // The JIT vectorises a loop that works in place, but not one that also copies or narrows.
                packInPlace(block, count, greenFactor, redBlueFactor);
                narrow(block, shorts, count);
            } else if (pixels.liesInOneRow(count)) {
                convertByVectors(pixels.array(), pixels.skipInRow(count), count);
            } else {
                convertByVectors(block, 0, pixels.next(block, count));
            }
            target.put(shorts, 0, count);
        }
    }

    private void convertByVectors(int[] from, int offset, int count) {
        for (int i = VectorPath.convert(from, offset, shorts, count, greenFactor, redBlueFactor); i < count; i++) {
            shorts[i] = (short) pack(from[offset + i], greenFactor, redBlueFactor);
        }
    }

    private static void packInPlace(int[] block, int count, int greenFactor, int redBlueFactor) {
        for (int i = 0; i < count; i++) {
            block[i] = pack(block[i], greenFactor, redBlueFactor);
        }
    }

    private static int pack(int rgb, int greenFactor, int redBlueFactor) {
        return ((rgb & 0x00FC00) * greenFactor | (rgb & 0xF800F8) * redBlueFactor) >>> 16;
    }

    private static void narrow(int[] from, short[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = (short) from[i];
        }
    }
}
