package dev.panelgen.spec.timing;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsCommand.Role;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.WireProtocol;
import java.util.List;
import java.util.stream.Stream;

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
                chip.waits(),
                chip.required(Role.SLEEP_IN).opcode(),
                chip.required(Role.SLEEP_OUT).opcode(),
                chip.required(Role.SOFTWARE_RESET).opcode(),
                chip.commands().stream()
                        .filter(command -> command.isRead() && !memoryReads.contains(command.opcode()))
                        .map(DcsCommand::opcode)
                        .toList(),
                memoryReads);
    }

    /** The time that the chip takes to come out of reset is the least that a host must wait. */
    static WireProtocol.Eve of(EveModule module) {
        EveController chip = module.controller();
        List<CommandWait> waits = Stream.concat(module.datasheet().timing().stream(), chip.timing().stream())
                .flatMap(table -> table.limits().stream())
                .filter(Protocols::isResetWait)
                .map(row -> {
                    Limit wait = Limit.of(row.symbol(), Measure.WAIT, row.unit(), row.source())
                            .min(row.maximum().orElseThrow());
                    return CommandWait.afterReset(row.isAssumed() ? wait.assumed() : wait);
                })
                .toList();
        long id = chip.driverValues().stream()
                .filter(value -> value.role() == EveProtocol.Constant.ID)
                .findFirst()
                .orElseThrow()
                .fact()
                .value();
        return new WireProtocol.Eve(
                waits,
                chip.register(EveProtocol.Register.REG_ID).address(),
                (int) id,
                chip.register(EveProtocol.Register.REG_SPI_WIDTH).address());
    }

    static boolean isResetWait(Limit limit) {
        return limit.measure() == Measure.RESET_DURATION && limit.maximum().isPresent();
    }
}
