package dev.panelgen.touch;

import dev.panelgen.display.Size;

/**
 * The physical facts of a module's touch sensor. This is all that a virtual touch chip learns from a spec.
 *
 * @param module the part number
 * @param controller the chip's name
 * @param address its 7-bit I2C address
 * @param screen the glass, seen upright
 * @param range how many values the chip reports along its own x and y
 * @param mirrorX whether the chip's x counts against the screen
 * @param mirrorY whether the chip's y counts against the screen
 * @param swapped whether the chip's x runs down the screen; mirroring is undone first, as Linux does
 */
public record TouchPanel(
        String module,
        String controller,
        int address,
        Size screen,
        Size range,
        boolean mirrorX,
        boolean mirrorY,
        boolean swapped) {
    /** {@return a sensor whose x and y run as the screen's do} */
    public static TouchPanel of(String module, String controller, int address, Size screen, Size range) {
        return new TouchPanel(module, controller, address, screen, range, false, false, false);
    }

    /** {@return this sensor, with an x that counts against the screen} */
    public TouchPanel withMirrorX() {
        return new TouchPanel(module, controller, address, screen, range, true, mirrorY, swapped);
    }

    /** {@return this sensor, with a y that counts against the screen} */
    public TouchPanel withMirrorY() {
        return new TouchPanel(module, controller, address, screen, range, mirrorX, true, swapped);
    }

    /** {@return this sensor, with an x that runs down the screen} */
    public TouchPanel withSwap() {
        return new TouchPanel(module, controller, address, screen, range, mirrorX, mirrorY, true);
    }
}
