package dev.panelgen.touch;

/** Hears of fingers. Each {@code DOWN} of an id is followed by any number of {@code MOVE}s and by exactly one {@code UP}. */
@FunctionalInterface
public interface TouchListener {
    /**
     * Takes one event.
     *
     * @param kind what the finger did
     * @param id the chip's number for the finger, which it keeps until it is up
     * @param x its column in the display's current rotation; for {@code UP}, where it was last seen
     * @param y its row
     */
    void onTouch(Touch.Kind kind, int id, int x, int y);

    /**
     * Takes a gesture that the chip has just recognised. Directions are the chip's own, whatever the rotation.
     *
     * @param code the chip's code, known or not; the chip's class names the known ones
     */
    default void onGesture(int code) {}
}
