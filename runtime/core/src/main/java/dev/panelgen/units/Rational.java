package dev.panelgen.units;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An exact fraction in lowest terms. A limit is met or missed by hundredths of a nanosecond, where binary floating
 * point would decide by its rounding.
 *
 * @param numerator carries the sign
 * @param denominator always positive
 */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    /** Zero. */
    public static final Rational ZERO = of(0);

    /** One. */
    public static final Rational ONE = of(1);

    /** Reduces the fraction, so that equal values are equal records. */
    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (numerator.bitLength() < Long.SIZE - 1 && denominator.bitLength() < Long.SIZE - 1) {
            // Nearly every value is this small, and BigInteger's own division costs many times more.
            long divisor = gcd(numerator.longValue(), denominator.longValue()) * denominator.signum();
            if (divisor != 1) {
                numerator = BigInteger.valueOf(numerator.longValue() / divisor);
                denominator = BigInteger.valueOf(denominator.longValue() / divisor);
            }
        } else {
            BigInteger divisor = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
            numerator = numerator.divide(divisor);
            denominator = denominator.divide(divisor);
        }
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** {@return a whole number} */
    public static Rational of(long value) {
        return of(value, 1);
    }

    /** {@return the quotient of two whole numbers} */
    public static Rational of(long numerator, long denominator) {
        return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** {@return exactly the given decimal} */
    public static Rational of(BigDecimal value) {
        BigDecimal scaled = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
        return new Rational(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
    }

    /** {@return the sum} */
    public Rational plus(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    /** {@return the difference} */
    public Rational minus(Rational other) {
        return plus(new Rational(other.numerator.negate(), other.denominator));
    }

    /** {@return the product} */
    public Rational times(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** {@return the quotient} */
    public Rational dividedBy(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    /** {@return -1, 0 or 1} */
    public int signum() {
        return numerator.signum();
    }

    /** {@return the greatest whole number that is not above this one} */
    public long floor() {
        return rounded(RoundingMode.FLOOR);
    }

    /** {@return the least whole number that is not below this one} */
    public long ceiling() {
        return rounded(RoundingMode.CEILING);
    }

    private long rounded(RoundingMode mode) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), 0, mode)
                .longValueExact();
    }

    /** {@return the nearest decimal with at most that many significant digits} */
    public BigDecimal toDecimal(int digits) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), new MathContext(digits));
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** {@return the value as a plain decimal of at most nine significant digits} */
    @Override
    public String toString() {
        return toDecimal(9).stripTrailingZeros().toPlainString();
    }
}
