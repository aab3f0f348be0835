package dev.panelgen.spec.yaml;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.SourceText;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the characters on which the YAML parser would fail without saying what or where. */
final class Characters {
    /** Stands for a dash while the parser reads. Unicode keeps it for such uses, and a file may not hold it. */
    static final char HIDDEN_DASH = '\uFDD0';

    /** The parser's time grows with the square of a line's length. */
    private static final int LONGEST_LINE = 65_536;

    private static final Pattern INDENTING_TAB = Pattern.compile("^ *+(\\t)[ \\t]*+[^#]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\uFDD0\\uFFFE\\uFFFF&&[^\\t]]");

    private Characters() {}

    /** Returns whether the text can go to the parser. */
    static boolean check(SourceText file, String text, Findings findings) {
        int before = findings.errorCount();
        long lines = text.lines().count();
        for (int number = 1; number <= lines; number++) {
            checkLine(file, number, findings);
        }
        return findings.errorCount() == before;
    }

    /** Returns the first character of a text that only an escape in double quotes can have made, and no output can show. */
    static OptionalInt firstEscaped(String text) {
        return isPrintableAscii(text)
                ? OptionalInt.empty()
                : text.codePoints()
                        .filter(c -> (Character.isISOControl(c) && c != '\n' && c != '\r' && c != '\t')
                                || Character.getType(c) == Character.SURROGATE
                                || c == 0xFFFE
                                || c == 0xFFFF)
                        .findFirst();
    }

    private static boolean isPrintableAscii(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) < ' ' || line.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static void checkLine(SourceText file, int number, Findings findings) {
        String line = file.line(number);
        if (line.length() > LONGEST_LINE) {
            findings.add(
                    new Position(file, number, 1),
                    Code.TOO_LARGE,
                    "the line is longer than " + LONGEST_LINE + " characters",
                    "break it into several lines");
            return;
        }
        if (isPrintableAscii(line)) {
            return;
        }
        Matcher tab = INDENTING_TAB.matcher(line);
        if (tab.lookingAt()) {
            findings.add(
                    new Position(file, number, tab.start(1) + 1),
                    Code.BAD_CHARACTER,
                    "a tab indents this line, and its depth depends on the editor",
                    "indent with spaces");
        }
        Matcher unprintable = UNPRINTABLE.matcher(line);
        if (unprintable.find()) {
            char character = line.charAt(unprintable.start());
            String name = Objects.requireNonNullElse(Character.getName(character), "no character");
            findings.add(
                    new Position(file, number, line.codePointCount(0, unprintable.start()) + 1),
                    Code.BAD_CHARACTER,
                    String.format(Locale.ROOT, "YAML does not allow the invisible U+%04X, %s", (int) character, name),
                    "delete it; such characters come with text copied from a PDF");
        }
    }
}
