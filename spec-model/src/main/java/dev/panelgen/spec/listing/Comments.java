package dev.panelgen.spec.listing;

import java.util.regex.Pattern;

/** Tells remarks from code that is commented out, and trims them for a note. */
final class Comments {
    private static final int LONGEST = 400;
    private static final String DECORATION = "/*-=#+~_<>! ";
    private static final Pattern CODE = Pattern.compile(
            "\\w ?\\([^;]*\\) ?;" // a call
                    + "|^[\\w.>-]+\\([^)]*0[xX]\\p{XDigit}+\\)$" // one that has lost its semicolon
                    + "|^[\\w.>\\[\\] -]+= ?[^;]+;(?: ?/[/*].*)?$" // an assignment
                    + "|^\\{ ?\\w+ ?,|^(?:0[xX]\\p{XDigit}+|[A-Z0-9]+_\\w+) ?, ?(?:\\d|\\w+_\\w+|/|$)" // a table's row
                    + "|^# ?(?:define|if|else|endif|include)");

    private Comments() {}

    static boolean isCode(String comment) {
        return CODE.matcher(oneLine(comment).replaceFirst("^[/ ]+", "")).find();
    }

    static String remark(String comment) {
        String text = oneLine(comment).replace(" * ", " ");
        int start = 0;
        int end = text.length();
        while (start < end && DECORATION.indexOf(text.charAt(start)) >= 0 && !isSign(text, start)) {
            start++;
        }
        while (end > start && DECORATION.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    static String join(String first, String second) {
        if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
            return first.isEmpty() ? second : first;
        }
        return first.length() > LONGEST ? cut(first) : first + "; " + second;
    }

    /** Also drops what YAML cannot hold. */
    static String oneLine(String text) {
        return cut(text.replaceAll("[\\s\\p{Cc}\\uFFFE\\uFFFF]+", " ").strip());
    }

    /** The minus of "-10 V" is no decoration. */
    private static boolean isSign(String text, int index) {
        return index == 0 && text.matches("[-+]\\d.*");
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
    }
}
