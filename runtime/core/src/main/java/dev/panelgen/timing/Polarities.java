package dev.panelgen.timing;

import java.util.Objects;

/**
 * The active levels of a video mode's signals, and the clock edge at which the panel takes them.
 *
 * @param hsync the level of the horizontal sync pulse
 * @param vsync the level of the vertical sync pulse
 * @param de the level of data enable during visible pixels
 * @param samplingEdge where the panel samples; the host drives on the other edge
 */
public record Polarities(Level hsync, Level vsync, Level de, Edge samplingEdge) {
    /** Refuses a missing part. */
    public Polarities {
        Objects.requireNonNull(hsync, "hsync");
        Objects.requireNonNull(vsync, "vsync");
        Objects.requireNonNull(de, "de");
        Objects.requireNonNull(samplingEdge, "samplingEdge");
    }

    /** {@return these polarities with other levels of the sync pulses} */
    public Polarities withSync(Level horizontal, Level vertical) {
        return new Polarities(horizontal, vertical, de, samplingEdge);
    }

    /** {@return these polarities with another level of data enable} */
    public Polarities withDe(Level level) {
        return new Polarities(hsync, vsync, level, samplingEdge);
    }

    /** {@return these polarities with another sampling edge} */
    public Polarities withSamplingEdge(Edge edge) {
        return new Polarities(hsync, vsync, de, edge);
    }

    /** The level at which a signal is asserted. */
    public enum Level {
        /** Negative polarity. */
        ACTIVE_LOW,
        /** Positive polarity. */
        ACTIVE_HIGH
    }

    /** An edge of the pixel clock. */
    public enum Edge {
        /** From low to high. */
        RISING,
        /** From high to low. */
        FALLING
    }
}
