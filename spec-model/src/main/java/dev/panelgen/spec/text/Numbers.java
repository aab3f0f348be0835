package dev.panelgen.spec.text;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.units.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers from their spelling. YAML's own rules would take 010 for eight and 00E0 for zero. */
public final class Numbers {
    private static final int LONGEST = 40;
    private static final Pattern HEX = Pattern.compile("0[xX]([0-9a-fA-F][0-9a-fA-F_]*)|([0-9a-fA-F]+)[hH]");
    private static final Pattern BINARY = Pattern.compile("0[bB]([01][01_]*)");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d+|[1-9]\\d{0,2}([,_]\\d{3})+)(\\.\\d+)?|[+-]?\\.\\d+");
    private static final Pattern BARE_HEX = Pattern.compile("[0-9a-fA-F]*[a-fA-F][0-9a-fA-F]*");
    private static final Pattern LEADING_ZERO = Pattern.compile("[+-]?0\\d+");

    private Numbers() {}

    /**
     * {@return a whole number, written in decimal or as 0x3A, 3Ah or 0b101}
     *
     * @throws BadValue if the text is something else, or could be read in two ways
     */
    public static long whole(String text) {
        BigInteger value = bigWhole(Typography.plain(text));
        if (value.bitLength() > 62) {
            throw new BadValue(Code.DOES_NOT_FIT, "'" + text + "' is too large", "check it against the datasheet");
        }
        return value.longValue();
    }

    private static BigInteger bigWhole(String text) {
        requireShort(text);
        Matcher hex = HEX.matcher(text);
        if (hex.matches()) {
            return new BigInteger((hex.group(1) != null ? hex.group(1) : hex.group(2)).replace("_", ""), 16);
        }
        Matcher binary = BINARY.matcher(text);
        if (binary.matches()) {
            return new BigInteger(binary.group(1).replace("_", ""), 2);
        }
        if (BARE_HEX.matcher(text).matches()) {
            throw new BadValue(
                    Code.BAD_NUMBER, "'" + text + "' is not a decimal number", "write 0x" + text + " if it is hex");
        }
        Rational value = decimal(text);
        if (!value.denominator().equals(BigInteger.ONE)) {
            throw new BadValue(Code.BAD_NUMBER, "'" + text + "' is not a whole number", "write a whole number");
        }
        return value.numerator();
    }

    /**
     * {@return a decimal number, which may have commas between thousands}
     *
     * @throws BadValue if the text is something else, or could be read in two ways
     */
    static Rational decimal(String text) {
        requireShort(text);
        if (LEADING_ZERO.matcher(text).matches()) {
            throw new BadValue(
                    Code.BAD_NUMBER,
                    "'" + text + "' has a leading zero, so it could be decimal, octal, hex or binary",
                    "write " + new BigInteger(text) + " for decimal"
                            + (text.startsWith("0") ? ", or 0x" + text + " for hex" : "")
                            + (text.matches("[01]+") ? ", or 0b" + text + " for binary" : ""));
        }
        if (DECIMAL.matcher(text).matches()) {
            return Rational.of(new BigDecimal(text.replace(",", "").replace("_", "")));
        }
        if (text.matches("[+-]?\\d+,\\d+")) {
            throw new BadValue(
                    Code.BAD_NUMBER,
                    "the comma in '" + text + "' could be a decimal comma or part two values",
                    "write " + text.replace(',', '.') + " with a decimal point");
        }
        throw new BadValue(Code.BAD_NUMBER, "'" + text + "' is not a number", "write it like 58, 3.3 or 0x3A");
    }

    private static void requireShort(String text) {
        if (text.length() > LONGEST) {
            throw new BadValue(
                    Code.BAD_NUMBER,
                    "'" + text.substring(0, LONGEST) + "...' is too long for a number",
                    "write it like 58, 3.3 or 0x3A");
        }
    }
}
