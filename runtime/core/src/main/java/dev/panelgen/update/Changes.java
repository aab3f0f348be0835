package dev.panelgen.update;

import java.util.Arrays;

/** Which pixels of a screen have to be sent: one bit for each, with every row starting a new word. */
public final class Changes {
    final int width;
    final int height;
    final int rowWords;
    final long[] bits;

    // Rows outside these have no bit set. The second is the row after the last.
    int top;
    int bottom;

    Changes(int width, int height) {
        this.width = width;
        this.height = height;
        rowWords = (width + 63) / 64;
        bits = new long[rowWords * height];
        top = height;
    }

    /** {@return whether there is nothing to send} */
    public boolean isEmpty() {
        return top >= bottom;
    }

    /** {@return the index, row by row, of the first changed pixel from one on; the pixel count if there is none} */
    public int nextChanged(int pixel) {
        return next(Math.max(pixel, top * width), 0);
    }

    /** {@return the index, row by row, of the first unchanged pixel from one on; the pixel count if there is none} */
    public int nextUnchanged(int pixel) {
        return next(pixel, -1);
    }

    void clear() {
        if (!isEmpty()) {
            Arrays.fill(bits, top * rowWords, bottom * rowWords, 0);
        }
        top = height;
        bottom = 0;
    }

    void add(int row, int word, long changed) {
        if (changed != 0) {
            bits[row * rowWords + word] |= changed;
            top = Math.min(top, row);
            bottom = Math.max(bottom, row + 1);
        }
    }

    /** Returns the bits of a word that stand for the columns from {@code left} up to but without {@code right}. */
    static long columns(int word, int left, int right) {
        long fromLeft = word == left >> 6 ? -1L << left : -1L;
        return word == (right - 1) >> 6 ? fromLeft & (-1L >>> -right) : fromLeft;
    }

    private int next(int pixel, long flip) {
        int end = flip == 0 ? bottom : height;
        for (int row = pixel / width, column = pixel % width; row < end; row++, column = 0) {
            for (int word = column >> 6; word < rowWords; word++) {
                long found = (bits[row * rowWords + word] ^ flip) & columns(word, column, width);
                if (found != 0) {
                    return row * width + 64 * word + Long.numberOfTrailingZeros(found);
                }
            }
        }
        return width * height;
    }
}
