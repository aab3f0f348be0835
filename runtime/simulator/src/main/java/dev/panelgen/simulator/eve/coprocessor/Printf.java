package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.render.Memory;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formatting of OPT_FORMAT: C's, for integers, characters and strings in graphics memory. */
final class Printf {
    private static final int LONGEST = 256;
    private static final Pattern CONVERSION =
            Pattern.compile("%([-+ 0]*)(\\*|\\d{1,9})?(?:\\.(\\*|\\d{0,9}))?([diuoxXcs%])");

    private Printf() {}

    static int countArguments(String format) {
        return CONVERSION
                .matcher(format)
                .results()
                .filter(match -> !match.group(4).equals("%"))
                .mapToInt(match ->
                        1 + (int) match.group().chars().filter(c -> c == '*').count())
                .sum();
    }

    static String format(String format, List<Integer> arguments, Memory memory) {
        Iterator<Integer> values = arguments.iterator();
        String text = CONVERSION
                .matcher(format)
                .replaceAll(match -> Matcher.quoteReplacement(convert(match, values, memory)));
        checkLength(text.getBytes(StandardCharsets.UTF_8).length);
        return text;
    }

    private static void checkLength(long length) {
        if (length > LONGEST) {
            throw new Fault("formatted string is too long");
        }
    }

    private static String convert(MatchResult match, Iterator<Integer> values, Memory memory) {
        char kind = match.group(4).charAt(0);
        if (kind == '%') {
            return "%";
        }
        String flags = match.group(1);
        int width = match.group(2) == null ? 0 : number(match.group(2), values);
        int precision = match.group(3) == null ? -1 : number(match.group(3), values);
        checkLength(Math.max(Math.abs((long) width), precision));
        int value = values.next();
        boolean signed = kind == 'd' || kind == 'i';
        String sign = !signed ? "" : value < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        String body = switch (kind) {
            case 'c' -> Character.toString(Character.isValidCodePoint(value) ? value : '?');
            case 's' -> string(memory, value, precision < 0 ? LONGEST + 1 : precision);
            case 'o' -> Integer.toOctalString(value);
            case 'x' -> Integer.toHexString(value);
            case 'X' -> Integer.toHexString(value).toUpperCase(Locale.ROOT);
            case 'u' -> Integer.toUnsignedString(value);
            default -> Long.toString(Math.abs((long) value));
        };
        boolean left = flags.contains("-") || width < 0;
        if (kind != 'c' && kind != 's') {
            body = zeroPadded(body, precision < 0 && flags.contains("0") && !left ? width - sign.length() : precision);
        }
        String spaces = " ".repeat(Math.max(0, Math.abs(width) - sign.length() - body.length()));
        return left ? sign + body + spaces : spaces + sign + body;
    }

    static String zeroPadded(String digits, int length) {
        return "0".repeat(Math.max(0, length - digits.length())) + digits;
    }

    private static int number(String text, Iterator<Integer> values) {
        return text.equals("*") ? values.next() : text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    private static String string(Memory memory, int address, int most) {
        int length = 0;
        while (length < most && memory.byteAt(address + length) != 0) {
            length++;
        }
        return new String(memory.bytesAt(address, length), StandardCharsets.UTF_8);
    }
}
