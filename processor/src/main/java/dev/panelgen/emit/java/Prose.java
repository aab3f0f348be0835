package dev.panelgen.emit.java;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** The one way from a spec's text into a comment. The result is one line of ASCII that cannot end the comment. */
public final class Prose {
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
        return ascii(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replace("*/", "*&#47;")
                .replace("/*", "/&#42;");
    }

    /** {@return the text as a sentence of Javadoc, with a capital and a full stop; empty if the text is} */
    public static String sentence(String text) {
        String plain = ascii(text);
        if (plain.isEmpty()) {
            return "";
        }
        // A first word such as nVM is a symbol, and keeps its case.
        boolean word = plain.matches("[a-z][a-z-]*([ ,.:;].*)?");
        String capital = word ? Character.toUpperCase(plain.charAt(0)) + plain.substring(1) : plain;
        return javadoc(".!?".indexOf(plain.charAt(plain.length() - 1)) < 0 ? capital + "." : capital);
    }

    /** {@return the text for a line comment} */
    public static String comment(String text) {
        // The compiler decodes Unicode escapes even in comments, but not after a second backslash.
        return ascii(text).replace("\\", "\\\\");
    }

    private static String ascii(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(codePoint -> out.append(spell(codePoint)));
        return out.toString().replaceAll(" +", " ").strip();
    }

    private static String spell(int codePoint) {
        if (Character.isISOControl(codePoint) || Character.isSpaceChar(codePoint)) {
            return " ";
        }
        String spelling = SPELLINGS.get(codePoint);
        if (spelling != null) {
            return spelling;
        }
        String bare = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
        return bare.chars().allMatch(c -> c < 0x7F) ? bare : String.format(Locale.ROOT, "[U+%04X]", codePoint);
    }
}
