package dev.panelgen.spec.model;

import java.util.Optional;

/**
 * Bits that change what a coprocessor command does.
 *
 * @param heading its name and effect
 * @param bits its value
 * @param role how it changes what follows the command, if it does
 */
public record EveOption(Heading heading, int bits, Optional<Role> role) {
    /** The options that a caller cannot be left to set, since they must agree with the bytes that follow. */
    public enum Role {
        /** Makes the text a format, with a word after it for each conversion. */
        FORMAT,
        /** Takes the data from elsewhere, so that none follows. */
        DATA_SOURCE,
        /** Makes the chip read the last signed argument with its sign. */
        SIGN
    }
}
