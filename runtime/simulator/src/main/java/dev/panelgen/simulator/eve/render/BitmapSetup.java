package dev.panelgen.simulator.eve.render;

/** The words that describe a bitmap to the current handle, to be drawn whole and unfiltered. */
public record BitmapSetup(int source, int format, int stride, int rows, int width, int height) {
    public int[] words() {
        return new int[] {
            Op.BITMAP_SOURCE.word(source),
            Op.BITMAP_LAYOUT_H.word(stride >> 10, rows >> 9),
            Op.BITMAP_LAYOUT.word(format, stride, rows),
            Op.BITMAP_SIZE_H.word(width >> 9, height >> 9),
            Op.BITMAP_SIZE.word(0, 0, 0, width, height)
        };
    }
}
