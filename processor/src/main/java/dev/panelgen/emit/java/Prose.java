package dev.panelgen.emit.java;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** The one way from a spec's text into a comment. For Java, the result is one line of ASCII that cannot end the comment. */
public final class Prose {
    private static final Pattern STARTS_WITH_WORD = Pattern.compile("[a-z][a-z-]*([ ,.:;].*)?");
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Pattern MARK = Pattern.compile("\\p{M}");

    private static final Map<Integer, String> SPELLINGS = Map.ofEntries(
            Map.entry(0x00B0, " deg"),
            Map.entry(0x00B1, "+/-"),
            Map.entry(0x00B5, "u"),
            Map.entry(0x00D7, "x"),
            Map.entry(0x03A9, "Ohm"),
            Map.entry(0x03BC, "u"),
            Map.entry(0x2013, "-"),
            Map.entry(0x2014, "-"),
            Map.entry(0x2018, "'"),
            Map.entry(0x2019, "'"),
            Map.entry(0x201C, "\""),
            Map.entry(0x201D, "\""),
            Map.entry(0x2126, "Ohm"),
            Map.entry(0x2192, "->"),
            Map.entry(0x2212, "-"),
            Map.entry(0x2264, "<="),
            Map.entry(0x2265, ">="));

    private Prose() {}

    /** {@return the text as Javadoc that shows it literally} */
    public static String javadoc(String text) {
        String escaped = plain(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replace("*/", "*&#47;")
                .replace("/*", "/&#42;");
        // A lone brace would end the inline tag around the text, or keep it open.
        String safe = hasLoneBrace(escaped) ? escaped.replace("{", "&#123;").replace("}", "&#125;") : escaped;
        // As entities, other scripts show as themselves in an IDE and on a Javadoc page.
        return spelt(safe, codePoint -> String.format(Locale.ROOT, "&#x%04X;", codePoint));
    }

    /** {@return the text as a sentence of Javadoc, with a capital and a full stop; empty if the text is} */
    public static String sentence(String text) {
        String plain = plain(text);
        if (plain.isEmpty()) {
            return "";
        }
        // A first word such as nVM is a symbol, and keeps its case.
        boolean word = STARTS_WITH_WORD.matcher(plain).matches();
        String capital = word ? Character.toUpperCase(plain.charAt(0)) + plain.substring(1) : plain;
        return javadoc(".!?".indexOf(plain.charAt(plain.length() - 1)) < 0 ? capital + "." : capital);
    }

    /** {@return the text for a line comment} */
    public static String comment(String text) {
        // The compiler decodes Unicode escapes even in comments, but not after a second backslash.
        return spelt(plain(text), Prose::number).replace("\\", "\\\\");
    }

    /** {@return the text as one line for a file in UTF-8, where other scripts can stay as they are} */
    public static String line(String text) {
        return spelt(plain(text), Character::toString);
    }

    private static boolean hasLoneBrace(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
        }
        return depth != 0;
    }

    /** Spells what is visible and not ASCII by a function, and all the rest of that by its number. */
    private static String spelt(String text, IntFunction<String> visible) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(codePoint -> out.append(
                        codePoint < 0x7F
                                ? Character.toString(codePoint)
                                : isVisible(codePoint) ? visible.apply(codePoint) : number(codePoint)));
        return out.toString();
    }

    /** A format character can reorder the code around a comment, and doclint refuses an entity that it does not know. */
    private static boolean isVisible(int codePoint) {
        int type = Character.getType(codePoint);
        return Character.isBmpCodePoint(codePoint)
                && type != Character.FORMAT
                && type != Character.UNASSIGNED
                && type != Character.PRIVATE_USE
                && type != Character.SURROGATE;
    }

    private static String number(int codePoint) {
        return String.format(Locale.ROOT, "[U+%04X]", codePoint);
    }

    private static String plain(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(codePoint -> out.append(spell(codePoint)));
        return SPACES.matcher(out).replaceAll(" ").strip();
    }

    /** Nearly all text is printable ASCII with single spaces, and needs no spelling. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    private static String spell(int codePoint) {
        if (Character.isISOControl(codePoint) || Character.isSpaceChar(codePoint)) {
            return " ";
        }
        String spelling = SPELLINGS.get(codePoint);
        if (spelling != null) {
            return spelling;
        }
        String bare = MARK.matcher(Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD))
                .replaceAll("");
        return !bare.isEmpty() && bare.chars().allMatch(c -> c < 0x7F) ? bare : Character.toString(codePoint);
    }
}
