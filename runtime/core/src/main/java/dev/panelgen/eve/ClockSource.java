package dev.panelgen.eve;

/** What the chip's system clock is made from. */
public enum ClockSource {
    /** The chip's own oscillator, which every board has. It is less accurate than a crystal. */
    INTERNAL,
    /** A crystal or a clock input. The chip does not boot if the board has neither. */
    EXTERNAL
}
