package dev.panelgen.spec.model;

import dev.panelgen.timing.Source;

/**
 * A value with its origin.
 *
 * @param <T> the value's type
 * @param value the value
 * @param source where it is printed or, if assumed, the document that leaves it open
 * @param assumption why it was assumed; empty if the source states it
 */
public record Fact<T>(T value, Source source, String assumption) {
    /** {@return whether no document states the value} */
    public boolean isAssumed() {
        return !assumption.isEmpty();
    }
}
