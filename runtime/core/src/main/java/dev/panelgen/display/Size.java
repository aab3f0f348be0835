package dev.panelgen.display;

/**
 * A width and a height in pixels.
 *
 * @param width columns, at least 1
 * @param height rows, at least 1
 */
public record Size(int width, int height) {
    /** Refuses an empty size. */
    public Size {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a size must be at least 1x1, not " + width + "x" + height);
        }
    }

    /** {@return this size with width and height exchanged} */
    public Size swapped() {
        return new Size(height, width);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
