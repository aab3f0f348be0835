package dev.panelgen.simulator.eve.render;

/** A bitmap handle's settings. They lie outside the graphics context, and last from one list to the next. */
final class Handle {
    int source;
    int format;
    int extendedFormat;
    int swizzle = Op.BITMAP_SWIZZLE.word(2, 3, 4, 5);
    int stride;
    int rows;
    int width;
    int height;
    boolean bilinear;
    boolean repeatX;
    boolean repeatY;

    Handle copy() {
        Handle copy = new Handle();
        copy.source = source;
        copy.format = format;
        copy.extendedFormat = extendedFormat;
        copy.swizzle = swizzle;
        copy.stride = stride;
        copy.rows = rows;
        copy.width = width;
        copy.height = height;
        copy.bilinear = bilinear;
        copy.repeatX = repeatX;
        copy.repeatY = repeatY;
        return copy;
    }

    /** A word sets the low bits of a size and its _H word the high ones; neither touches the other's. */
    void apply(Op op, int word) {
        int first = op.field(word, 0);
        switch (op) {
            case BITMAP_SOURCE -> source = first;
            case BITMAP_EXT_FORMAT -> extendedFormat = first;
            case BITMAP_SWIZZLE -> swizzle = word;
            case BITMAP_LAYOUT -> {
                format = first;
                stride = (stride & ~1023) | op.field(word, 1);
                rows = (rows & ~511) | op.field(word, 2);
            }
            case BITMAP_LAYOUT_H -> {
                stride = (stride & 1023) | first << 10;
                rows = (rows & 511) | op.field(word, 1) << 9;
            }
            case BITMAP_SIZE -> {
                bilinear = first == 1;
                repeatX = op.field(word, 1) == 1;
                repeatY = op.field(word, 2) == 1;
                width = (width & ~511) | op.field(word, 3);
                height = (height & ~511) | op.field(word, 4);
            }
            case BITMAP_SIZE_H -> {
                width = (width & 511) | first << 9;
                height = (height & 511) | op.field(word, 1) << 9;
            }
            default -> throw new IllegalArgumentException(op + " is no setting of a handle");
        }
    }
}
