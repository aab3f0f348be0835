package dev.panelgen.pixel;

import java.nio.ByteOrder;

/**
 * Two bytes for each pixel.
 *
 * <p>A factor with two bits set does two shifts at once. One product places green and another red and blue, in the top
 * half of an int, and the factors alone decide the byte order.
 */
final class Rgb565 extends PixelPacker {
    // Fields, because the JIT turns a product with a constant back into shifts, and then does not vectorise the loop.
    private final int greenFactor;
    private final int redBlueFactor;
    private final byte[] doubled = new byte[4 * PixelStream.BLOCK];

    Rgb565(ByteOrder order) {
        super(2);
        boolean redFirst = order.equals(ByteOrder.BIG_ENDIAN);
        greenFactor = redFirst ? 1 << 3 | 1 << 19 : 1 << 11;
        redBlueFactor = redFirst ? 1 | 1 << 21 : 1 << 8 | 1 << 13;
    }

    @Override
    void pack(int[] from, int offset, int count, byte[] to) {
        if (VectorPath.isAvailable()) {
            for (int i = VectorPath.convert(from, offset, to, count, greenFactor, redBlueFactor); i < count; i++) {
                INT_AT.set(to, 2 * i, inTopHalf(from[offset + i], greenFactor, redBlueFactor) >>> 16);
            }
        } else {
            packIntoBothHalves(from, offset, count, doubled, greenFactor, redBlueFactor);
            joinPairs(doubled, (count + 1) / 2, to);
        }
    }

    private static int inTopHalf(int rgb, int greenFactor, int redBlueFactor) {
        return (rgb & 0x00FC00) * greenFactor | (rgb & 0xF800F8) * redBlueFactor;
    }

    private static void packIntoBothHalves(
            int[] from, int offset, int count, byte[] to, int greenFactor, int redBlueFactor) {
        for (int i = 0; i < count; i++) {
            int packed = inTopHalf(from[offset + i], greenFactor, redBlueFactor);
            INT_AT.set(to, 4 * i, (packed & 0xFFFF0000) | packed >>> 16);
        }
    }

    /** The middle of {@code AABB} is {@code AB}, so one load and one store move two pixels. */
    private static void joinPairs(byte[] doubled, int pairs, byte[] to) {
        for (int i = 0; i < pairs; i++) {
            INT_AT.set(to, 4 * i, (int) INT_AT.get(doubled, 8 * i + 2));
        }
    }
}
