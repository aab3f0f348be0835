package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.util.List;

/**
 * A set of named values, which becomes an enum.
 *
 * @param heading its name and purpose
 * @param values its values
 * @param areInterrupts whether they are the masks of the interrupt registers
 */
public record EveConstants(Heading heading, List<Value> values, boolean areInterrupts) {
    /**
     * One of them.
     *
     * @param name as printed
     * @param value its number
     * @param title what it means
     * @param position where it stands
     */
    public record Value(String name, long value, String title, Position position) {}
}
