package dev.panelgen.dcs;

import dev.panelgen.timing.Source;

/**
 * The fastest that a bus may run.
 *
 * @param <T> a clock or a strobe
 * @param value the limit, and the default
 * @param source where it is printed or, if it is assumed, the document that leaves it open
 * @param assumed whether no document states it, in which case a user may exceed it
 */
public record Rating<T>(T value, Source source, boolean assumed) {
    /** {@return a limit that a document states} */
    public static <T> Rating<T> stated(T value, Source source) {
        return new Rating<>(value, source, false);
    }

    /** {@return a cautious default where the document states no limit} */
    public static <T> Rating<T> assumed(T value, Source source) {
        return new Rating<>(value, source, true);
    }
}
