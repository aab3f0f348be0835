package dev.panelgen.units;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * An exact amount, kept in the unit in which it was written. Compare with {@link #compareTo}: as with
 * {@link BigDecimal}, 1 ms and 1000 us compare as the same but are not {@code equals}.
 *
 * @param amount how many of the unit
 * @param unit the unit
 */
public record Quantity(Rational amount, Unit unit) implements Comparable<Quantity> {
    /** {@return the quantity for a decimal as a datasheet prints it, such as {@code "33.3"}} */
    public static Quantity of(String decimal, Unit unit) {
        return new Quantity(Rational.of(new BigDecimal(decimal)), unit);
    }

    /** {@return a whole number of a unit} */
    public static Quantity of(long amount, Unit unit) {
        return new Quantity(Rational.of(amount), unit);
    }

    /** {@return a time, in nanoseconds} */
    public static Quantity of(Duration time) {
        return of(time.toNanos(), Unit.NANOSECONDS);
    }

    /** {@return the amount in the base unit of its dimension: seconds, hertz, volts} */
    public Rational base() {
        return amount.times(unit.scale());
    }

    /**
     * {@return the same quantity in another unit}
     *
     * @throws IllegalArgumentException if that unit measures something else
     */
    public Quantity in(Unit other) {
        if (other.dimension() != unit.dimension()) {
            throw new IllegalArgumentException(this + " cannot be given in " + other.symbol());
        }
        return new Quantity(base().dividedBy(other.scale()), other);
    }

    /** {@return this time, rounded up to a whole nanosecond so that a wait is never short} */
    public Duration toDuration() {
        return Duration.ofNanos(in(Unit.NANOSECONDS).amount().ceiling());
    }

    /** {@return this frequency, rounded down to a whole hertz so that a clock is never fast} */
    public Frequency toFrequency() {
        return new Frequency(in(Unit.HERTZ).amount().floor());
    }

    @Override
    public int compareTo(Quantity other) {
        return amount.compareTo(other.in(unit).amount());
    }

    @Override
    public String toString() {
        return amount + " " + unit.symbol();
    }
}
