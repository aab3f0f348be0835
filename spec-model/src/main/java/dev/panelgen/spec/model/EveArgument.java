package dev.panelgen.spec.model;

import java.util.List;

/**
 * A field of a display-list word, or an argument or result of a coprocessor command.
 *
 * @param field its name, its bits, and its range in the chip's own units; an argument's bits start at 0
 * @param signed whether it is in two's complement
 * @param meaning what a caller gives for it
 * @param fractionBits how many of its bits follow the point
 * @param multipleOf what it must be a multiple of
 * @param constants the sets from which a choice may come
 * @param options the options that it holds
 * @param packed numbers that share its bits with the options
 */
public record EveArgument(
        Field field,
        boolean signed,
        Meaning meaning,
        int fractionBits,
        int multipleOf,
        List<EveConstants> constants,
        List<EveOption> options,
        List<Field> packed) {
    /** {@return its name} */
    public String name() {
        return field.name();
    }

    /** {@return whether its range is less than its bits hold} */
    public boolean isNarrowed() {
        return field.max() - field.min() != (1L << field.width()) - 1;
    }

    /** What a caller gives. */
    public enum Meaning {
        /** A number. */
        NUMBER,
        /** True or false. */
        FLAG,
        /** Degrees, sent with 65536 to a turn. */
        ANGLE,
        /** A colour as 0xRRGGBB, whose top byte is ignored. */
        RGB,
        /** Nothing: it is a bit that gives the word's fixed-point field this one's fraction bits instead of its own. */
        PRECISION,
        /** Nothing: it is the length of the data that follows. */
        LENGTH,
        /** One of some constants. */
        CHOICE,
        /** Any of some options. */
        OPTIONS
    }
}
