package dev.panelgen.simulator.eve;

import dev.panelgen.display.Size;
import java.awt.image.BufferedImage;

/** Display-list words, typed from the chip's documentation. */
final class Words {
    static final int BITMAPS = 0x1F000001;
    static final int POINTS = 0x1F000002;
    static final int LINES = 0x1F000003;
    static final int LINE_STRIP = 0x1F000004;
    static final int EDGE_STRIP_B = 0x1F000008;
    static final int RECTS = 0x1F000009;
    static final int SAVE = 0x22000000;
    static final int RESTORE = 0x23000000;
    static final int RED = 0x04FF0000;
    static final int GREEN = 0x0400FF00;
    static final int HALF_ALPHA = 0x10000080;
    static final Size SIZE = new Size(100, 100);

    private Words() {}

    /** VERTEX2II with handle 0 and cell 0. */
    static int at(int x, int y) {
        return 0x80000000 | x << 21 | y << 12;
    }

    static int pointRadius(int pixels) {
        return 0x0D000000 | (16 * pixels);
    }

    static int lineRadius(int pixels) {
        return 0x0E000000 | (16 * pixels);
    }

    static BufferedImage draw(int... words) {
        return RenderedList.of(SIZE, words).image();
    }

    static int rgb(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) & 0xFFFFFF;
    }
}
