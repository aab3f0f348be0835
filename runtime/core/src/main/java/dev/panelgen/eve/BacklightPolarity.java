package dev.panelgen.eve;

/** Which level of the chip's PWM output lights the backlight. */
public enum BacklightPolarity {
    /** A longer duty is brighter. */
    ACTIVE_HIGH,
    /** A longer duty is darker. */
    ACTIVE_LOW
}
