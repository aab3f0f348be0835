package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One line of a DCS module's init code. */
public sealed interface DcsStep {
    /** {@return the vendor's comment, or a remark} */
    String note();

    /** {@return where the step stands} */
    Position position();

    /**
     * Sends a command.
     *
     * @param opcode its first byte
     * @param command empty for an opcode that the controller's spec does not list
     * @param bytes its parameters
     * @param note the vendor's comment, or a remark
     * @param position where the step stands
     */
    record Send(int opcode, Optional<DcsCommand> command, List<Integer> bytes, String note, Position position)
            implements DcsStep {
        /** {@return whether it sends the command with that role} */
        public boolean is(DcsCommand.Role role) {
            return command.filter(known -> known.is(role)).isPresent();
        }

        /** {@return the command's mnemonic, or else its opcode in hex} */
        public String name() {
            return command.map(DcsCommand::name).orElseGet(() -> Hex.of(opcode));
        }

        /** {@return the value that it gives to each field} */
        public List<Layout.Setting> settings() {
            return command.map(known -> known.parameters().decode(bytes)).orElse(List.of());
        }
    }

    /**
     * Waits.
     *
     * @param duration how long
     * @param note the vendor's comment, or a remark
     * @param position where the step stands
     */
    record Wait(Duration duration, String note, Position position) implements DcsStep {}
}
