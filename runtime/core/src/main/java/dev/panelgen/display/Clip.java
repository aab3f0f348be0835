package dev.panelgen.display;

/** The part of a rectangle that is on the screen. It is reused, so that drawing allocates nothing. */
final class Clip {
    int x;
    int y;
    int width;
    int height;

    /** Returns whether anything is left; the fields have a meaning only then. */
    boolean set(int left, int top, int columns, int rows, int screenWidth, int screenHeight) {
        x = Math.max(left, 0);
        y = Math.max(top, 0);
        long right = Math.min((long) left + columns, screenWidth);
        long bottom = Math.min((long) top + rows, screenHeight);
        width = (int) (right - x);
        height = (int) (bottom - y);
        return right > x && bottom > y;
    }
}
