package dev.panelgen.rgb;

import dev.panelgen.timing.Source;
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

    /** {@return whether a pause of that length breaks no printed rule} */
    public boolean allows(Duration pause) {
        return assumed || pause.compareTo(time) >= 0;
    }
}
