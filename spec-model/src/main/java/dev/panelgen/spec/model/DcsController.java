package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Size;
import dev.panelgen.timing.CommandWait;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A chip that speaks the MIPI Display Command Set.
 *
 * @param part its name and document
 * @param memory its display memory, in its own columns and rows
 * @param pixelFormats the parameter of the pixel-format command for each format
 * @param interfaces the formats that each of its interfaces carries
 * @param commands its commands
 * @param waits the pauses that it needs
 * @param timing its timing tables
 */
public record DcsController(
        Part part,
        Size memory,
        Map<DcsPixelFormat, Integer> pixelFormats,
        Map<HostInterface, List<DcsPixelFormat>> interfaces,
        List<DcsCommand> commands,
        List<CommandWait> waits,
        List<Table> timing)
        implements Controller {
    /** {@return the command with that role} */
    public Optional<DcsCommand> command(DcsCommand.Role role) {
        return commands.stream().filter(command -> command.is(role)).findFirst();
    }

    /** {@return the mnemonic of an opcode, or else the opcode in hex} */
    public String nameOf(int opcode) {
        return commands.stream()
                .filter(command -> command.opcode() == opcode)
                .map(DcsCommand::name)
                .findFirst()
                .orElse(Hex.of(opcode));
    }

    /** {@return the command with a role that every controller has} */
    public DcsCommand required(DcsCommand.Role role) {
        return command(role).orElseThrow();
    }
}
