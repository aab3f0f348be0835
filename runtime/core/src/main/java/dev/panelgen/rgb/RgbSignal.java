package dev.panelgen.rgb;

import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;
import java.util.Locale;

/** The lines of parallel RGB that have a polarity. */
public enum RgbSignal {
    /** Horizontal sync. */
    HSYNC,
    /** Vertical sync. */
    VSYNC,
    /** Data enable. */
    DE,
    /** The pixel clock, whose polarity is its sampling edge. */
    DCLK;

    /** {@return whether a host drives this line in that sync mode} */
    public boolean isUsedIn(VideoMode.SyncMode mode) {
        return this == DCLK || (this == DE ? mode.usesDe() : mode.usesSync());
    }

    /** {@return this line's polarity in words, such as {@code active low}} */
    public String describe(Polarities polarities) {
        String words = switch (this) {
            case HSYNC -> polarities.hsync().name();
            case VSYNC -> polarities.vsync().name();
            case DE -> polarities.de().name();
            case DCLK -> "sampling on its " + polarities.samplingEdge() + " edge";
        };
        return words.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
