package dev.panelgen.examples.bringup;

import dev.panelgen.display.Rotation;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Values {
    private static final String NUMBER = "\\d{1,9}(?:\\.\\d+)?";
    private static final Pattern FREQUENCY = Pattern.compile("(" + NUMBER + ") ?(mhz|khz|hz)");

    private Values() {}

    static <T> T oneOf(T[] choices, String text) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> not(text, "one of " + listed(Arrays.asList(choices))));
    }

    static String listed(Collection<?> choices) {
        return choices.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    static Rotation rotation(String text) {
        return Rotation.ofDegrees(oneOf(new Integer[] {0, 90, 180, 270}, text));
    }

    static Frequency frequency(String text) {
        if (text.endsWith("mHz")) {
            throw not(text, "a clock, since mHz is millihertz: write MHz");
        }
        Matcher matcher = FREQUENCY.matcher(text.toLowerCase(Locale.ROOT));
        if (matcher.matches()) {
            double unit = switch (matcher.group(2)) {
                case "mhz" -> 1e6;
                case "khz" -> 1e3;
                default -> 1;
            };
            long hertz = Math.round(Double.parseDouble(matcher.group(1)) * unit);
            if (hertz > 0) {
                return Frequency.ofHertz(hertz);
            }
        }
        throw not(text, "a frequency above zero with its unit, such as 4MHz or 500kHz");
    }

    static Duration seconds(String text) {
        if (!text.matches(NUMBER)) {
            throw not(text, "a number of seconds, such as 10 or 0.5");
        }
        return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
    }

    static Integer gpio(String text) {
        if (text.equals("none")) {
            return Line.NONE;
        } else if (!text.matches("\\d{1,5}")) {
            throw not(text, "a GPIO's number, such as 25, or none");
        }
        return Integer.valueOf(text);
    }

    private static TypeConversionException not(String text, String expected) {
        return new TypeConversionException("'" + text + "' is not " + expected);
    }
}
