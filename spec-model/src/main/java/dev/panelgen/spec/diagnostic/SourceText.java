package dev.panelgen.spec.diagnostic;

import java.util.stream.IntStream;

/** A file's text, kept so that a finding can show its line. Two are the same only if they are one object. */
public final class SourceText {
    private final String name;
    private final String text;

    /** Where each line starts: a string for each would take many times the memory of a file of short lines. */
    private final int[] starts;

    /** Takes the name under which findings appear, usually a path, and the decoded text. */
    public SourceText(String name, String text) {
        this.name = name;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n') + "\n";
        this.starts = IntStream.rangeClosed(0, this.text.length())
                .filter(index -> index == 0 || this.text.charAt(index - 1) == '\n')
                .toArray();
    }

    /** {@return the name under which findings appear} */
    public String name() {
        return name;
    }

    /** {@return a line, counted from 1; empty past the end} */
    public String line(int number) {
        return number >= 1 && number < starts.length ? text.substring(starts[number - 1], starts[number] - 1) : "";
    }

    /** {@return the file's first character, for findings about the file as a whole} */
    public Position start() {
        return new Position(this, 1, 1);
    }
}
