package dev.panelgen.spec.timing;

import dev.panelgen.dcs.DcsWait;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsCommand.Role;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.WireProtocol;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.util.List;

/** Picks from a controller what an observer of its wires must know. */
public final class Protocols {
    private Protocols() {}

    /** {@return a DCS chip's waits, in their order, and the opcodes that decide which limit holds} */
    public static WireProtocol.Dcs of(DcsController chip) {
        List<Integer> memoryReads = chip.commands().stream()
                .filter(command -> command.is(Role.MEMORY_READ) || command.is(Role.MEMORY_READ_CONTINUE))
                .map(DcsCommand::opcode)
                .toList();
        return new WireProtocol.Dcs(
                chip.waits().stream().map(Protocols::rule).toList(),
                chip.required(Role.SLEEP_IN).opcode(),
                chip.required(Role.SLEEP_OUT).opcode(),
                chip.required(Role.SOFTWARE_RESET).opcode(),
                chip.commands().stream()
                        .filter(command -> command.isRead() && !memoryReads.contains(command.opcode()))
                        .map(DcsCommand::opcode)
                        .toList(),
                memoryReads);
    }

    static boolean isResetWait(Limit limit) {
        return limit.measure() == Measure.RESET_DURATION && limit.maximum().isPresent();
    }

    private static CommandWait rule(DcsWait wait) {
        Limit limit = Limit.of(wait.symbol(), Measure.WAIT, Unit.MILLISECONDS, wait.source())
                .min(Quantity.of(wait.minimum().toNanos(), Unit.NANOSECONDS));
        return new CommandWait(limit, wait.after(), wait.before(), wait.onlyIfAwake());
    }
}
