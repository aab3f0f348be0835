package dev.panelgen.pixel;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pixels of a rectangle, or of a fill, handed out in blocks that run across row ends. It is reused. */
public final class PixelStream {
    /** The pixels in a block: few enough that each pass over one stays in the first-level cache. */
    public static final int BLOCK = 2048;

    private final int[] gathered = new int[BLOCK];
    private int[] taken = gathered;
    private int @Nullable [] pixels;
    private int color;
    private int rowStart;
    private int column;
    private int stride;
    private int width;
    private int remaining;

    /** {@return this stream, at the start of a rectangle} */
    public PixelStream of(int[] pixels, int offset, int stride, int width, int height) {
        this.pixels = pixels;
        this.rowStart = offset;
        this.column = 0;
        this.stride = stride;
        this.remaining = width * height;
        // Rows with no gap between them are one long row, and so one copy per block.
        this.width = stride == width ? remaining : width;
        return this;
    }

    /** {@return this stream, at the start of a run of one colour} */
    public PixelStream ofColor(int rgb, int count) {
        pixels = null;
        color = rgb;
        remaining = count;
        return this;
    }

    /** {@return how many pixels are left} */
    public int remaining() {
        return remaining;
    }

    /** {@return how many pixels were moved to the start of the block: the limit, unless the block or stream ends} */
    public int next(int[] block, int limit) {
        int count = Math.min(Math.min(limit, block.length), remaining);
        remaining -= count;
        if (pixels == null) {
            Arrays.fill(block, 0, count, color);
            return count;
        }
        for (int done = 0; done < count; ) {
            int run = Math.min(count - done, width - column);
            System.arraycopy(pixels, rowStart + column, block, done, run);
            done += run;
            advance(run);
        }
        return count;
    }

    boolean isOneColor() {
        return pixels == null;
    }

    /** Passes some pixels of a fill, and returns their colour. */
    int skipColor(int count) {
        remaining -= count;
        return color;
    }

    /**
     * Passes at most a block of a rectangle's pixels, and returns the index of the first in {@link #taken}. They are
     * copied only if they cross the end of a row.
     */
    int take(int count) {
        if (count > width - column) {
            taken = gathered;
            next(gathered, count);
            return 0;
        }
        taken = Objects.requireNonNull(pixels);
        int first = rowStart + column;
        remaining -= count;
        advance(count);
        return first;
    }

    int[] taken() {
        return taken;
    }

    private void advance(int count) {
        column += count;
        if (column == width) {
            column = 0;
            rowStart += stride;
        }
    }
}
