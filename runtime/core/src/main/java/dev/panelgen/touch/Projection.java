package dev.panelgen.touch;

import dev.panelgen.display.Rotation;
import dev.panelgen.display.Size;

/** The way from a chip's coordinates to the upright glass, and from there into a rotation. */
record Projection(Size screen, Size range, boolean mirrorX, boolean mirrorY, boolean swapped) {
    boolean contains(int rawX, int rawY) {
        return rawX < range.width() && rawY < range.height();
    }

    int uprightX(int rawX, int rawY) {
        return swapped ? alongY(rawY, screen.width()) : alongX(rawX, screen.width());
    }

    int uprightY(int rawX, int rawY) {
        return swapped ? alongX(rawX, screen.height()) : alongY(rawY, screen.height());
    }

    int x(Rotation rotation, int uprightX, int uprightY) {
        return switch (rotation) {
            case DEGREES_0 -> uprightX;
            case DEGREES_90 -> uprightY;
            case DEGREES_180 -> screen.width() - 1 - uprightX;
            case DEGREES_270 -> screen.height() - 1 - uprightY;
        };
    }

    int y(Rotation rotation, int uprightX, int uprightY) {
        return switch (rotation) {
            case DEGREES_0 -> uprightY;
            case DEGREES_90 -> screen.width() - 1 - uprightX;
            case DEGREES_180 -> screen.height() - 1 - uprightY;
            case DEGREES_270 -> uprightX;
        };
    }

    private int alongX(int raw, int pixels) {
        return scale(raw, range.width(), mirrorX, pixels);
    }

    private int alongY(int raw, int pixels) {
        return scale(raw, range.height(), mirrorY, pixels);
    }

    private static int scale(int raw, int values, boolean mirrored, int pixels) {
        return (int) ((long) (mirrored ? values - 1 - raw : raw) * pixels / values);
    }
}
