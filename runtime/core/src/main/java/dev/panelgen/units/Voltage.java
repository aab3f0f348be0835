package dev.panelgen.units;

import java.math.BigDecimal;

/**
 * A supply's voltage.
 *
 * @param volts exactly how many
 */
public record Voltage(Rational volts) {
    /** {@return that many volts, read as the decimal that was written} */
    public static Voltage ofVolts(double volts) {
        return new Voltage(Rational.of(BigDecimal.valueOf(volts)));
    }

    /** {@return this voltage as a quantity} */
    public Quantity toQuantity() {
        return new Quantity(volts, Unit.VOLTS);
    }

    @Override
    public String toString() {
        return toQuantity().toString();
    }
}
