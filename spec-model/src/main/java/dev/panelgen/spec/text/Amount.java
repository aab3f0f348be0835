package dev.panelgen.spec.text;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number and whatever is printed behind it: {@code 120 ms}, {@code 10K}, {@code 0.3VDD}.
 *
 * @param number the number, with a K for thousands multiplied in
 * @param suffix the rest; empty if there is none
 */
public record Amount(Rational number, String suffix) {
    private static final Pattern PARTS = Pattern.compile("([+-]?[\\d.,_]*\\d)(?: *([kK])(?= |$))? *(.*)");
    private static final Pattern SPACED = Pattern.compile("[+\\-\\d.,]++ ++\\d");
    private static final Rational LARGEST = Rational.of(1_000_000_000_000L);

    /**
     * {@return the two parts of a text}
     *
     * @throws BadValue if it does not start with a number
     */
    public static Amount parse(String text) {
        String plain = Typography.plain(text).strip();
        if (SPACED.matcher(plain).lookingAt()) {
            throw new BadValue(
                    Code.BAD_NUMBER,
                    "the space in '" + text + "' could stand inside one number or part two cells",
                    "write one number with no space in it, such as 50000 or -20");
        }
        Matcher parts = PARTS.matcher(plain);
        if (!parts.matches()) {
            throw new BadValue(
                    Code.BAD_NUMBER, "'" + text + "' does not start with a number", "write it like 3.3 or 120 ms");
        }
        Rational number = Numbers.decimal(parts.group(1)).times(Rational.of(parts.group(2) == null ? 1 : 1_000));
        if (number.compareTo(LARGEST) > 0 || Rational.ZERO.minus(number).compareTo(LARGEST) > 0) {
            throw new BadValue(Code.DOES_NOT_FIT, "'" + text + "' is too large", "check it against the datasheet");
        }
        return new Amount(number, parts.group(3));
    }

    /**
     * {@return a quantity between two bounds, which also give its dimension}
     *
     * @param example a right spelling, for the advice
     * @throws BadValue if the text has no unit, a wrong one, or is out of bounds
     */
    public static Quantity quantity(String text, Quantity least, Quantity most, String example) {
        Amount amount = parse(text);
        String advice = "write it like " + example;
        if (amount.suffix.isEmpty()) {
            throw new BadValue(Code.BAD_UNIT, "'" + text + "' has no unit", advice);
        }
        Unit unit = UnitNames.parse(amount.suffix);
        if (unit.dimension() != least.unit().dimension()) {
            throw new BadValue(
                    Code.BAD_UNIT,
                    "'" + text + "' is not a " + nameOf(least.unit().dimension()),
                    advice);
        }
        Quantity quantity = new Quantity(amount.number, unit);
        if (quantity.compareTo(least) < 0 || quantity.compareTo(most) > 0) {
            throw new BadValue(
                    Code.DOES_NOT_FIT, "'" + text + "' is outside " + least + " to " + most, "check its unit");
        }
        return quantity;
    }

    /** {@return a dimension's name in a sentence} */
    public static String nameOf(Dimension dimension) {
        String name = dimension.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return dimension == Dimension.PIXEL_CLOCKS || dimension == Dimension.LINES ? "count of " + name : name;
    }
}
