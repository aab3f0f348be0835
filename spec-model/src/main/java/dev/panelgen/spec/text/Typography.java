package dev.panelgen.spec.text;

/** Undoes what typesetting does to numbers and signs. It is for values only: prose keeps its characters. */
public final class Typography {
    private static final int FULL_WIDTH_SHIFT = '\uFF01' - '!';

    private Typography() {}

    /** {@return the text with ASCII for full-width forms, minus signs and spaces} A superscript stays, as 10^3 is not 103. */
    public static String plain(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = plain(letters[i]);
        }
        return new String(letters);
    }

    private static char plain(char letter) {
        if (letter >= '\uFF01' && letter <= '\uFF5E') {
            return (char) (letter - FULL_WIDTH_SHIFT);
        }
        return switch (letter) {
            case '\u2010', '\u2011', '\u2012', '\u2013', '\u2212', '\uFE63' -> '-';
            case '\u223C', '\u301C' -> '~';
            default -> Character.isSpaceChar(letter) ? ' ' : letter;
        };
    }

    /** {@return whether a text is only dashes, as a datasheet prints an empty cell} */
    public static boolean isDash(String text) {
        return !text.isEmpty()
                && text.chars()
                        .allMatch(c -> Character.getType(c) == Character.DASH_PUNCTUATION
                                || "\u2212\u2500\u30FC".indexOf(c) >= 0);
    }
}
