package dev.panelgen.spec.model;

import dev.panelgen.eve.EveProtocol;
import java.util.List;
import java.util.Optional;

/**
 * A command of the coprocessor.
 *
 * @param heading its name and effect
 * @param word its first word
 * @param arguments what follows, packed in this order
 * @param results the words after them, which the chip overwrites
 * @param tail what follows with no fixed length
 * @param writesMemory whether it can change graphics memory
 * @param swaps whether it puts a list on the screen by itself
 * @param role what the engine uses it for
 */
public record EveCommand(
        Heading heading,
        long word,
        List<EveArgument> arguments,
        List<EveArgument> results,
        Optional<Tail> tail,
        boolean writesMemory,
        boolean swaps,
        Optional<EveProtocol.Command> role) {
    /** {@return its bytes with padding, without the tail} */
    public int size() {
        int bits = arguments.stream().mapToInt(it -> it.field().width()).sum();
        return 4 * (1 + (bits + 31) / 32 + results.size());
    }

    /** What follows a command's arguments. */
    public enum Tail {
        /** A string in UTF-8. */
        TEXT,
        /** A string of which each byte counts by itself. */
        ASCII,
        /** Two strings with a separator. */
        LABELS,
        /** Bytes. */
        DATA
    }
}
