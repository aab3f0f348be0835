package dev.panelgen.spec.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of C's numbers, characters and strings, and the sizes of its types. */
final class Literals {
    private static final Pattern INTEGER = Pattern.compile(
            "(?:0x(\\p{XDigit}{1,15})|0b([01]{1,62})|(0[0-7]{0,20})|([1-9]\\d{0,17}))[ul]{0,3}|(\\p{XDigit}{1,15})h");
    private static final int[] RADIX = {16, 2, 8, 10, 16};
    private static final Pattern LETTER = Pattern.compile("(?s)\\\\x(\\p{XDigit}{1,8})|\\\\([0-7]{1,3})|\\\\(.)|(.)");
    private static final Pattern TYPE = Pattern.compile(
            "void|char|short|int|long|signed|unsigned|bool|float|double|const|constexpr|static|volatile|extern|inline|auto"
                    + "|struct|enum|union|typedef|byte|word|(?i:u?int(8|16|32)|[us](8|16|32)|uchar|uint|ubyte|uword)|\\w+_t");

    private Literals() {}

    static Value number(Token token) {
        Matcher matcher = INTEGER.matcher(token.text().toLowerCase(Locale.ROOT));
        if (matcher.matches()) {
            for (int i = 0; i < RADIX.length; i++) {
                if (matcher.group(i + 1) != null) {
                    return new Value.Known(Long.parseLong(matcher.group(i + 1), RADIX[i]));
                }
            }
        }
        return Value.Unknown.because(token, "'" + token.text() + "' is not a whole number in C");
    }

    /** Returns what stands between the quotes of a string or a character. */
    static List<Operand> letters(Token token) {
        List<Operand> letters = new ArrayList<>();
        Matcher matcher = LETTER.matcher(token.text().substring(1, token.text().length() - 1));
        while (matcher.find()) {
            letters.add(new Operand(new Value.Known(letter(matcher)), List.of(token.withComment("")), ""));
        }
        return letters;
    }

    static boolean isType(String word) {
        return TYPE.matcher(word).matches();
    }

    /** Returns the bytes of a type, or 0 where they depend on the compiler. */
    static int sizeOf(List<String> type) {
        for (String word : type) {
            if (word.matches("(?i)u?char|u?byte|(u?int|[us])8(_t)?")) {
                return 1;
            } else if (word.matches("(?i)short|(u?int|[us])16(_t)?")) {
                return 2;
            } else if (word.matches("(?i)(u?int|[us])32(_t)?")) {
                return 4;
            }
        }
        return 0;
    }

    /** Cuts a number to the size of a type. */
    static Value cast(List<String> type, Value value) {
        int bits = 8 * sizeOf(type);
        return bits > 0 && !type.contains("*") && value instanceof Value.Known known
                ? new Value.Known(known.value() & ((1L << bits) - 1))
                : value;
    }

    private static long letter(Matcher matcher) {
        if (matcher.group(1) != null) {
            return Long.parseLong(matcher.group(1), 16);
        }
        if (matcher.group(2) != null) {
            return Long.parseLong(matcher.group(2), 8);
        }
        if (matcher.group(3) == null) {
            return matcher.group(4).codePointAt(0);
        }
        int control = "abtnvfr".indexOf(matcher.group(3));
        return control < 0 ? matcher.group(3).codePointAt(0) : 7L + control;
    }
}
