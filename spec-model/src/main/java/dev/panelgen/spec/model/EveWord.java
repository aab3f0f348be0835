package dev.panelgen.spec.model;

import dev.panelgen.eve.EveProtocol;
import java.util.List;
import java.util.Optional;

/**
 * A 32-bit word of a display list.
 *
 * @param heading its name and effect
 * @param opcode its opcode, in place
 * @param opcodeMask the bits of the opcode
 * @param fields its fields
 * @param continuedIn the word whose fields of the same names hold the high bits of these
 * @param role what the engine uses it for
 */
public record EveWord(
        Heading heading,
        long opcode,
        long opcodeMask,
        List<EveArgument> fields,
        Optional<Located<String>> continuedIn,
        Optional<EveProtocol.Word> role) {
    /** {@return the field of that name} */
    public Optional<EveArgument> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }
}
