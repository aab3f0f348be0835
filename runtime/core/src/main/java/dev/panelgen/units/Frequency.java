package dev.panelgen.units;

import java.math.BigDecimal;

/**
 * A clock rate.
 *
 * @param hertz cycles per second, at least 1
 */
public record Frequency(long hertz) implements Comparable<Frequency> {
    /** Refuses a clock that does not run. */
    public Frequency {
        if (hertz < 1) {
            throw new IllegalArgumentException("a frequency must be at least 1 Hz, not " + hertz + " Hz");
        }
    }

    /** {@return that many hertz} */
    public static Frequency ofHertz(long hertz) {
        return new Frequency(hertz);
    }

    /** {@return that many kilohertz, read as the decimal that was written} */
    public static Frequency ofKilohertz(double kilohertz) {
        return new Quantity(Rational.of(BigDecimal.valueOf(kilohertz)), Unit.KILOHERTZ).toFrequency();
    }

    /** {@return that many megahertz, read as the decimal that was written} */
    public static Frequency ofMegahertz(double megahertz) {
        return new Quantity(Rational.of(BigDecimal.valueOf(megahertz)), Unit.MEGAHERTZ).toFrequency();
    }

    /** {@return the exact length of one cycle} */
    public Quantity period() {
        return new Quantity(Rational.of(1_000_000_000, hertz), Unit.NANOSECONDS);
    }

    /** {@return the slower of the two clocks} */
    public Frequency atMost(Frequency limit) {
        return hertz <= limit.hertz ? this : limit;
    }

    /** {@return this frequency in the largest unit that it fills} */
    public Quantity toQuantity() {
        Unit unit = hertz >= 1_000_000 ? Unit.MEGAHERTZ : hertz >= 1_000 ? Unit.KILOHERTZ : Unit.HERTZ;
        return Quantity.of(hertz, Unit.HERTZ).in(unit);
    }

    @Override
    public int compareTo(Frequency other) {
        return Long.compare(hertz, other.hertz);
    }

    @Override
    public String toString() {
        return toQuantity().toString();
    }
}
