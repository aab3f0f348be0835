package dev.panelgen.rgb;

import dev.panelgen.pixel.PixelPacker;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.rgb.PixelLayout.Channel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/** Converts rows of {@code 0xRRGGBB} to a layout, in plain loops over arrays that the JIT can vectorise. */
final class RowEncoder {
    private final PixelLayout layout;
    private final ByteBuffer bytes;
    private final IntBuffer ints;
    private final ShortBuffer shorts;
    private final short[] shortRow;
    private final boolean deep;
    private final boolean isRgb565;
    private final PixelPacker rgb565;
    private final PixelStream stream = new PixelStream();
    private final int[] row;

    /** The target is a heap buffer whose byte order is set. */
    RowEncoder(PixelLayout layout, ByteBuffer target, int longestRow) {
        this.layout = layout;
        bytes = target.duplicate().order(target.order());
        rgb565 = PixelPacker.rgb565(target.order());
        ints = target.asIntBuffer();
        shorts = target.asShortBuffer();
        shortRow = new short[longestRow];
        row = new int[longestRow];
        isRgb565 = layout.equals(PixelLayout.RGB565);
        deep = layout.red().length() > 8
                || layout.green().length() > 8
                || layout.blue().length() > 8;
    }

    /** Stores some pixels, no more than the longest row, at the index of a pixel of the target. */
    void encode(int[] source, int offset, int count, int pixel) {
        if (isRgb565) {
            rgb565.pack(stream.of(source, offset, count, count, 1), bytes.position(2 * pixel));
            return;
        }
        System.arraycopy(source, offset, row, 0, count);
        if (deep) {
            widen(row, count);
        } else {
            narrow(row, count);
        }
        switch (layout.bytesPerPixel()) {
            case 2 -> storeShorts(row, count, pixel);
            case 3 -> storeTriples(row, count, pixel);
            default -> ints.put(pixel, row, 0, count);
        }
    }

    private void narrow(int[] row, int count) {
        // Each colour's top bit goes to bit 31, and from there to the top of its channel.
        int redShift = 32 - layout.red().offset() - layout.red().length();
        int greenShift = 32 - layout.green().offset() - layout.green().length();
        int blueShift = 32 - layout.blue().offset() - layout.blue().length();
        int red = (int) layout.red().mask();
        int green = (int) layout.green().mask();
        int blue = (int) layout.blue().mask();
        int opaque = (int) layout.alpha().mask();
        for (int i = 0; i < count; i++) {
            int rgb = row[i];
            row[i] = opaque
                    | (((rgb << 8) >>> redShift) & red)
                    | (((rgb << 16) >>> greenShift) & green)
                    | (((rgb << 24) >>> blueShift) & blue);
        }
    }

    private void widen(int[] row, int count) {
        int opaque = (int) layout.alpha().mask();
        for (int i = 0; i < count; i++) {
            int rgb = row[i];
            row[i] = opaque
                    | widen(rgb >> 16, layout.red())
                    | widen(rgb >> 8, layout.green())
                    | widen(rgb, layout.blue());
        }
    }

    /** Repeats the byte, so that full scale stays full scale. */
    private static int widen(int value, Channel channel) {
        return (((value & 0xFF) * 0x101) >> (16 - channel.length())) << channel.offset();
    }

    private void storeShorts(int[] row, int count, int pixel) {
        for (int i = 0; i < count; i++) {
            shortRow[i] = (short) row[i];
        }
        shorts.put(pixel, shortRow, 0, count);
    }

    private void storeTriples(int[] row, int count, int pixel) {
        byte[] out = bytes.array();
        int first = bytes.order() == ByteOrder.LITTLE_ENDIAN ? 0 : 16;
        for (int i = 0, at = bytes.arrayOffset() + pixel * 3; i < count; i++, at += 3) {
            out[at] = (byte) (row[i] >> first);
            out[at + 1] = (byte) (row[i] >> 8);
            out[at + 2] = (byte) (row[i] >> (16 - first));
        }
    }
}
