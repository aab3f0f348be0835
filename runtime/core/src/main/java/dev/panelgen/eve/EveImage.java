package dev.panelgen.eve;

import dev.panelgen.display.Size;

/** A picture in the chip's graphics memory, for frames to draw. */
public final class EveImage extends Allocation {
    static final int PIXEL_BYTES = 2;

    private final Size size;
    private final boolean alpha;

    EveImage(GraphicsMemory memory, int start, Size size, boolean alpha) {
        super(memory, start, bytes(size));
        this.size = size;
        this.alpha = alpha;
    }

    static int bytes(Size size) {
        return PIXEL_BYTES * size.width() * size.height();
    }

    /** {@return its columns} */
    public int width() {
        return size.width();
    }

    /** {@return its rows} */
    public int height() {
        return size.height();
    }

    /** {@return whether it is stored as ARGB4, and not as RGB565} */
    public boolean hasAlpha() {
        return alpha;
    }

    @Override
    public String toString() {
        return "the " + size + " image at " + Diagnosis.hex(start);
    }
}
