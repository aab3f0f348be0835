package dev.panelgen.spec;

import dev.panelgen.spec.text.Amount;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.time.Duration;

/** Reads clocks and waits, in specs and in options alike. */
public final class Quantities {
    private Quantities() {}

    /**
     * {@return the frequency in a text such as {@code 8 MHz}}
     *
     * @throws IllegalArgumentException with a message for the user, if it is none
     */
    public static Frequency parseFrequency(String text) {
        return Amount.quantity(text, Quantity.of(1, Unit.HERTZ), Quantity.of(100_000, Unit.MEGAHERTZ), "8 MHz")
                .toFrequency();
    }

    /**
     * {@return the wait in a text such as {@code 120 ms}}
     *
     * @throws IllegalArgumentException with a message for the user, if it is none
     */
    public static Duration parseWait(String text) {
        return Amount.quantity(text, Quantity.of(0, Unit.SECONDS), Quantity.of(60, Unit.SECONDS), "120 ms")
                .toDuration();
    }
}
