package dev.panelgen.pixel;

/** Three bytes for each pixel. */
final class Rgb666 extends PixelPacker {
    private final byte[] spaced = new byte[4 * PixelStream.BLOCK];

    Rgb666() {
        super(3);
    }

    @Override
    void pack(int[] from, int offset, int count, byte[] to) {
        putRedFirst(from, offset, count, spaced);
        closeGaps(spaced, count, to);
    }

    private static void putRedFirst(int[] from, int offset, int count, byte[] to) {
        for (int i = 0; i < count; i++) {
            int rgb = from[offset + i];
            INT_AT.set(to, 4 * i, (rgb >>> 16 & 0xFC) | (rgb & 0xFC00) | (rgb << 16 & 0xFC0000));
        }
    }

    /** Each store's fourth byte is overwritten by the next. With {@code 3 * i}, the JIT would check every index. */
    private static void closeGaps(byte[] spaced, int count, byte[] to) {
        for (int i = 0, at = 0; i < count; i++, at += 3) {
            INT_AT.set(to, at, (int) INT_AT.get(spaced, 4 * i));
        }
    }
}
