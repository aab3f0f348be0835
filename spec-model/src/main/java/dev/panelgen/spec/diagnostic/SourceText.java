package dev.panelgen.spec.diagnostic;

import java.util.List;

/** A file's text, kept so that a finding can show its line. Two are the same only if they are one object. */
public final class SourceText {
    private final String name;
    private final List<String> lines;

    /** Takes the name under which findings appear, usually a path, and the decoded text. */
    public SourceText(String name, String text) {
        this.name = name;
        this.lines = text.lines().toList();
    }

    /** {@return the name under which findings appear} */
    public String name() {
        return name;
    }

    /** {@return a line, counted from 1; empty past the end} */
    public String line(int number) {
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }

    /** {@return the file's first character, for findings about the file as a whole} */
    public Position start() {
        return new Position(this, 1, 1);
    }
}
