package dev.panelgen.spec.diagnostic;

/** A source line with a caret under one column. */
final class Excerpt {
    private static final int MOST_BEFORE_CARET = 100;
    private static final int MOST_AFTER_CARET = 120;
    private static final int LONGEST_MESSAGE = 1_000;

    private Excerpt() {}

    static String of(Position position) {
        int[] line = position.file().line(position.line()).codePoints().toArray();
        int caret = Math.max(0, Math.min(position.column() - 1, line.length));
        int from = Math.max(0, caret - MOST_BEFORE_CARET);
        int to = Math.min(line.length, caret + MOST_AFTER_CARET);
        String lead = from > 0 ? "..." : "";
        String shown = lead + oneLine(new String(line, from, to - from)) + (to < line.length ? "..." : "");
        int indent = lead.length();
        for (int i = from; i < caret; i++) {
            indent += Character.isIdeographic(line[i]) ? 2 : 1;
        }
        String number = Integer.toString(position.line());
        return ("\n  " + number + " | " + shown).stripTrailing() + "\n  " + " ".repeat(number.length()) + " | "
                + " ".repeat(indent) + "^";
    }

    /** Keeps a spec's own text from breaking the line or steering the terminal. */
    static String oneLine(String text) {
        String cut = text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
        return cut.replaceAll("\\p{Cc}", " ");
    }
}
