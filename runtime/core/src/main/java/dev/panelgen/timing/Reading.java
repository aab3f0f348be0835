package dev.panelgen.timing;

import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.Optional;

/**
 * A value, and the range in which the true one lies.
 *
 * @param value what was configured or seen
 * @param least the least that it can be
 * @param greatest the greatest that it can be; empty if there is no end to that
 */
public record Reading(Quantity value, Quantity least, Optional<Quantity> greatest) {
    /** {@return a value that is known exactly} */
    public static Reading exact(Quantity value) {
        return new Reading(value, value, Optional.of(value));
    }

    /** {@return a value that may be off by that much either way, but is never negative} */
    public static Reading within(Quantity value, Quantity uncertainty) {
        Rational spread = uncertainty.in(value.unit()).amount();
        Rational least = value.amount().minus(spread);
        return new Reading(
                value,
                new Quantity(least.signum() < 0 ? Rational.ZERO : least, value.unit()),
                Optional.of(new Quantity(value.amount().plus(spread), value.unit())));
    }

    /** {@return whether the value has no uncertainty} */
    public boolean isExact() {
        return greatest.filter(most -> most.compareTo(least) == 0).isPresent();
    }

    boolean mayBeBelow(Quantity bound) {
        return least.compareTo(bound) < 0;
    }

    boolean mayBeAbove(Quantity bound) {
        return greatest.map(most -> most.compareTo(bound) > 0).orElse(true);
    }

    boolean isSurelyBelow(Quantity bound) {
        return greatest.filter(most -> most.compareTo(bound) < 0).isPresent();
    }

    boolean isSurelyAbove(Quantity bound) {
        return least.compareTo(bound) > 0;
    }
}
