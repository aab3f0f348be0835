package dev.panelgen.update;

import dev.panelgen.display.Size;
import java.util.Arrays;

/**
 * What a module's memory holds, in screen coordinates.
 *
 * <p>The copy is made at the first {@link #take}. Until then drawing only marks its rectangle as unknown, so a program
 * that never presents pays neither the memory nor the time.
 */
public final class Shadow {
    private final int visibleBits;
    private final Box unknown = new Box();
    private int[] pixels = new int[0];
    private Changes changes = new Changes(0, 0);
    private int width;
    private int height;

    /** Takes the screen, of which nothing is known yet, and the bits of {@code 0xRRGGBB} that reach it. */
    public Shadow(Size screen, int visibleBits) {
        this.visibleBits = visibleBits;
        resize(screen);
    }

    /** Takes the screen's size in a new rotation, and forgets what it shows. */
    public void resize(Size screen) {
        width = screen.width();
        height = screen.height();
        forget();
    }

    /** Notes that memory may hold anything. */
    public void forget() {
        unknown.set(0, 0, width, height);
    }

    /** Notes that all memory is black. */
    public void blacken() {
        Arrays.fill(pixels, 0);
        unknown.clear();
    }

    /** Notes a rectangle that was drawn. */
    public void draw(int[] source, int offset, int stride, int x, int y, int columns, int rows) {
        if (follows(x, y, columns, rows)) {
            for (int row = 0; row < rows; row++) {
                System.arraycopy(source, offset + row * stride, pixels, (y + row) * width + x, columns);
            }
        }
    }

    /** Notes a rectangle that was filled. */
    public void fill(int x, int y, int columns, int rows, int rgb) {
        if (follows(x, y, columns, rows)) {
            for (int row = y; row < y + rows; row++) {
                Arrays.fill(pixels, row * width + x, row * width + x + columns, rgb);
            }
        }
    }

    /**
     * {@return what a frame changes} The frame becomes the copy, so send those pixels from {@link #pixels}, or else call
     * {@link #forget}.
     */
    public Changes take(int[] frame, int offset, int stride) {
        if (changes.width != width) {
            pixels = pixels.length == 0 ? new int[width * height] : pixels;
            changes = new Changes(width, height);
        }
        changes.clear();
        // Rows with no gap between them are compared in one pass.
        int length = stride == width ? pixels.length : width;
        for (int start = 0, from = offset; start < pixels.length; start += length, from += stride) {
            compare(frame, from - start, start, start + length);
        }
        for (int row = unknown.top; row < unknown.bottom; row++) {
            for (int word = unknown.left >> 6; 64 * word < unknown.right; word++) {
                changes.add(row, word, Changes.columns(word, unknown.left, unknown.right));
            }
        }
        unknown.clear();
        return changes;
    }

    /** {@return the copy, row by row} */
    public int[] pixels() {
        return pixels;
    }

    /** {@return the columns of the screen} */
    public int width() {
        return width;
    }

    private boolean follows(int x, int y, int columns, int rows) {
        if (pixels.length == 0) {
            unknown.include(x, y, x + columns, y + rows);
        } else if (columns == width && rows == height) {
            unknown.clear();
        }
        return pixels.length > 0;
    }

    /** Pixel {@code i} of the copy is at {@code i + shift} in the frame. */
    private void compare(int[] frame, int shift, int start, int end) {
        for (int at = start; at < end; ) {
            int same = Arrays.mismatch(pixels, at, end, frame, at + shift, end + shift);
            if (same < 0) {
                return;
            }
            at += same;
            int row = at / width;
            int column = at - row * width;
            int count = Math.min(64 - column % 64, width - column);
            changes.add(row, column >> 6, takeWord(frame, shift, at, count) << column);
            at += count;
        }
    }

    /** Each pixel is read once, so the copy stays true even if another thread writes to the frame. */
    private long takeWord(int[] frame, int shift, int start, int count) {
        int[] copy = pixels;
        long changed = 0;
        for (int i = start + count - 1; i >= start; i--) {
            int rgb = frame[i + shift];
            // Negating sets the sign bit of any difference but zero, with no branch for noise to mislead.
            changed = changed << 1 | (-((rgb ^ copy[i]) & visibleBits) >>> 31);
            copy[i] = rgb;
        }
        return changed;
    }
}
