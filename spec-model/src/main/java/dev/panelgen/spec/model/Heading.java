package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.timing.Source;

/**
 * What a spec says of a register, word, command or constant, beside its numbers.
 *
 * @param name as printed
 * @param words the words from which its Java name is made
 * @param title what it is or does
 * @param note a remark
 * @param assumption what about it is assumed, and why; empty if nothing is
 * @param source where it is printed
 * @param position where it stands
 */
public record Heading(
        String name, String words, String title, String note, String assumption, Source source, Position position) {}
