package dev.panelgen.rgb;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Source;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.time.Duration;

/**
 * A pause in a panel's start-up.
 *
 * @param time its least length, and the default
 * @param source where it is printed or, if it is assumed, the document that leaves it open
 * @param assumed whether no document states it, in which case a user may shorten it
 */
public record RgbWait(Duration time, Source source, boolean assumed) {
    /** {@return a pause that a document states} */
    public static RgbWait stated(Duration time, Source source) {
        return new RgbWait(time, source, false);
    }

    /** {@return a cautious default where the document states none} */
    public static RgbWait assumed(Duration time, Source source) {
        return new RgbWait(time, source, true);
    }

    /** {@return this pause as a minimum, which judges a real one} */
    public Limit toLimit(String symbol) {
        Limit limit = Limit.of(symbol, Measure.WAIT, Unit.MICROSECONDS, source).min(Quantity.of(time));
        return assumed ? limit.assumed() : limit;
    }
}
