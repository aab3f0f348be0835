package dev.panelgen.simulator.benchmark;

import java.awt.Graphics2D;

/** A kind of change from one frame to the next, as real screens have them. A generated harness takes one as its {@code scene}. */
public enum Scene {
    /** The same frame again. */
    UNCHANGED,
    /** The top left and the bottom right pixel change. */
    TWO_CORNERS,
    /** An analogue clock, as wide as the screen, whose second hand moves. */
    CLOCK,
    /** The needles of two dials, in opposite corners, move against each other. */
    TWO_GAUGES,
    /** A bar grows by a twentieth. */
    PROGRESS_BAR,
    /** An arrow crosses the screen, in steps of a twelfth. */
    MOVING_CURSOR,
    /** Noise that does not compress, in which every pixel changes. */
    EVERY_PIXEL;

    int frames() {
        return switch (this) {
            case UNCHANGED -> 1;
            case TWO_CORNERS, EVERY_PIXEL -> 2;
            case CLOCK, TWO_GAUGES, PROGRESS_BAR, MOVING_CURSOR -> 9;
        };
    }

    void paint(Graphics2D graphics, int width, int height, int step) {
        Painter painter = new Painter(graphics, width, height);
        switch (this) {
            case UNCHANGED -> painter.clock(0);
            case TWO_CORNERS -> painter.corners(step);
            case CLOCK -> painter.clock(step);
            case TWO_GAUGES -> painter.gauges(step);
            case PROGRESS_BAR -> painter.progressBar(step);
            case MOVING_CURSOR -> painter.cursor(step);
            case EVERY_PIXEL -> painter.noise(step);
        }
    }
}
