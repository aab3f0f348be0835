package dev.panelgen.units;

import java.math.BigDecimal;

/**
 * The share of a cycle for which a signal is high.
 *
 * @param share from 0 to 1
 */
public record Duty(Rational share) {
    /** High and low for equal times. */
    public static final Duty HALF = new Duty(Rational.of(1, 2));

    /** Refuses a share outside the cycle. */
    public Duty {
        if (share.signum() < 0 || share.compareTo(Rational.ONE) > 0) {
            throw new IllegalArgumentException(
                    "a duty is from 0 to 100 %, not " + share.times(Rational.of(100)) + " %");
        }
    }

    /** {@return that many percent, read as the decimal that was written} */
    public static Duty ofPercent(double percent) {
        return new Duty(Rational.of(BigDecimal.valueOf(percent)).times(Unit.PERCENT.scale()));
    }

    /** {@return this duty in percent} */
    public Quantity toQuantity() {
        return new Quantity(share.dividedBy(Unit.PERCENT.scale()), Unit.PERCENT);
    }

    @Override
    public String toString() {
        return toQuantity().toString();
    }
}
