package dev.panelgen.units;

import java.math.BigDecimal;

/**
 * An electric current.
 *
 * @param milliamperes exactly how many
 */
public record Current(Rational milliamperes) {
    /** {@return that many milliamperes, read as the decimal that was written} */
    public static Current ofMilliamperes(double milliamperes) {
        return new Current(Rational.of(BigDecimal.valueOf(milliamperes)));
    }

    /** {@return this current as a quantity} */
    public Quantity toQuantity() {
        return new Quantity(milliamperes, Unit.MILLIAMPERES);
    }

    @Override
    public String toString() {
        return toQuantity().toString();
    }
}
