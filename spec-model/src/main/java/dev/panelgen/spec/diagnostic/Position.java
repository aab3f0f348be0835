package dev.panelgen.spec.diagnostic;

/**
 * A place in a file.
 *
 * @param file the file
 * @param line counted from 1
 * @param column counted from 1, in characters
 */
public record Position(SourceText file, int line, int column) {
    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }
}
