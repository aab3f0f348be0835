package dev.panelgen.display;

import java.awt.image.BufferedImage;

/** Refuses a frame that is not of a display's size. */
final class Frames {
    private Frames() {}

    static void requireWhole(Display display, int[] frame) {
        int width = display.width();
        int height = display.height();
        if (frame.length != width * height) {
            throw new IllegalArgumentException(display.name() + ": a whole screen of " + width + "x" + height
                    + " takes " + width * height + " pixels, not " + frame.length);
        }
    }

    static void requireWhole(Display display, BufferedImage frame) {
        if (frame.getWidth() != display.width() || frame.getHeight() != display.height()) {
            throw new IllegalArgumentException(display.name() + ": a whole screen takes an image of " + display.width()
                    + "x" + display.height() + ", not " + frame.getWidth() + "x" + frame.getHeight());
        }
    }
}
