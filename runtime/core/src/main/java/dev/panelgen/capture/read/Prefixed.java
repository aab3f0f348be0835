package dev.panelgen.capture.read;

import dev.panelgen.units.Rational;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the amounts in a file's header, such as {@code 100ps} and {@code 24 MHz}. */
final class Prefixed {
    private static final String NUMBER = "(\\d{1,15}(?:\\.\\d{1,15})?) *";
    private static final Pattern TIME = Pattern.compile(NUMBER + "([munpf]?)s");
    private static final Pattern RATE = Pattern.compile(NUMBER + "([kmg]?)(?:hz)?");

    // Within these bounds a rate in hertz, and a sample in ticks, fit a long.
    private static final BigDecimal SHORTEST = new BigDecimal("1e-15");
    private static final BigDecimal LONGEST = new BigDecimal("1e3");

    private Prefixed() {}

    /** Null unless the text is a time from 1 fs to 1000 s. */
    static @Nullable Rational seconds(String text) {
        return parse(TIME, text.replace('\u00B5', 'u').replace('\u03BC', 'u'), "munpf", -3, SHORTEST, LONGEST);
    }

    /** Null unless the text is a rate whose period is such a time. */
    static @Nullable Rational hertz(String text) {
        return parse(RATE, text, "kmg", 3, BigDecimal.ONE.divide(LONGEST), BigDecimal.ONE.divide(SHORTEST));
    }

    private static @Nullable Rational parse(
            Pattern pattern, String text, String prefixes, int step, BigDecimal least, BigDecimal most) {
        Matcher matcher = pattern.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            return null;
        }
        int power = matcher.group(2).isEmpty() ? 0 : step * (1 + prefixes.indexOf(matcher.group(2)));
        BigDecimal amount = new BigDecimal(matcher.group(1)).scaleByPowerOfTen(power);
        return amount.compareTo(least) < 0 || amount.compareTo(most) > 0 ? null : Rational.of(amount);
    }
}
