package dev.panelgen.emit.java;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The one way from a spec's text into a comment. The result is one line of ASCII that cannot end the comment. */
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
        return ascii(safe, true);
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
        return ascii(plain(text), false).replace("\\", "\\\\");
    }

    private static boolean hasLoneBrace(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
        }
        return depth != 0;
    }

    /** With entities, the letters of other scripts show as themselves in an IDE and on a Javadoc page. */
    private static String ascii(String text, boolean entities) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            if (codePoint < 0x7F) {
                out.appendCodePoint(codePoint);
            } else if (entities && Character.isLetter(codePoint) && Character.isBmpCodePoint(codePoint)) {
                out.append(String.format(Locale.ROOT, "&#x%04X;", codePoint));
            } else {
                out.append(String.format(Locale.ROOT, "[U+%04X]", codePoint));
            }
        });
        return out.toString();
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
        return bare.chars().allMatch(c -> c < 0x7F) ? bare : Character.toString(codePoint);
    }
}
