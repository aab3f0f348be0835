package dev.panelgen.timing;

import dev.panelgen.units.Frequency;
import dev.panelgen.units.Rational;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/** The clocks that a host can make by dividing one input. */
public final class ClockDivider {
    private static final int GREATEST_DIVISOR = 65_536;

    private final Frequency input;
    private final int least;
    private final IntUnaryOperator next;

    private ClockDivider(Frequency input, int least, IntUnaryOperator next) {
        this.input = input;
        this.least = least;
        this.next = next;
    }

    /** {@return a divider by 1, 2, 3 and so on, up to 65536} */
    public static ClockDivider whole(Frequency input) {
        return new ClockDivider(input, 1, divisor -> divisor + 1);
    }

    /** {@return a divider by 2, 4, 6 and so on, up to 65536, such as a Raspberry Pi's SPI has} */
    public static ClockDivider even(Frequency input) {
        return new ClockDivider(input, 2, divisor -> divisor + 2);
    }

    /** {@return a divider by 2, 4, 8 and so on, up to 65536} */
    public static ClockDivider powersOfTwo(Frequency input) {
        return new ClockDivider(input, 2, divisor -> divisor * 2);
    }

    /** {@return the fastest setting that does not exceed a clock, which is what a host makes when asked for that} */
    public Optional<Setting> atMost(Frequency clock) {
        return fastest(made -> made.compareTo(clock) <= 0);
    }

    Optional<Setting> fastest(Predicate<Frequency> legal) {
        for (int divisor = least; divisor <= GREATEST_DIVISOR; divisor = next.applyAsInt(divisor)) {
            Frequency clock = new Frequency(Rational.of(input.hertz(), divisor).ceiling());
            if (legal.test(clock)) {
                return Optional.of(new Setting(divisor, clock));
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return "a divider of " + input;
    }

    /**
     * One clock that a divider makes.
     *
     * @param divisor what the input is divided by
     * @param clock the result, rounded up to a whole hertz so that a host that is asked for it takes this divisor
     */
    public record Setting(int divisor, Frequency clock) {}
}
