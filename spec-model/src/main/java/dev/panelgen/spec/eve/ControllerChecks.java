package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.part.Stated;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import dev.panelgen.units.Frequency;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds what is missing from a controller's tables, and what stands in them twice. */
final class ControllerChecks {
    private final Findings findings;

    ControllerChecks(Findings findings) {
        this.findings = findings;
    }

    void memory(Entries<EveController.Region> regions) {
        regions.apart(EveController.Region::start, EveController.Region::bytes, findings);
        Roles.check(regions, EveController.Region::role, List.of(EveController.Region.Role.values()), findings);
        names(regions.headings(), JavaNames::constant);
    }

    void hostCommands(Entries<EveController.HostCommand> commands) {
        commands.distinct(command -> Hex.of(command.code()), "correct one of the codes", findings);
        Roles.check(
                commands, EveController.HostCommand::role, List.of(EveController.HostCommand.Role.values()), findings);
    }

    void registers(Entries<ChipRegister> registers) {
        registers.apart(ChipRegister::address, ChipRegister::bytes, findings);
        Roles.check(registers, ChipRegister::role, RegisterFormat.ROLES, findings);
        names(registers.headings(), JavaNames::type);
    }

    void constants(Entries<EveConstants> sets, Entries<EveOption> options) {
        names(sets.headings(), JavaNames::type);
        names(options.headings(), JavaNames::constant);
        sets.with(sets.items().stream().filter(EveConstants::areInterrupts).toList())
                .distinct(set -> "interrupts", "leave 'is' on one of them", findings);
    }

    void frame(Entries<EveWord> words, Entries<EveCommand> commands) {
        WordFormat.checkTogether(words, findings);
        FrameSize.check(words, commands, findings);
        commands.distinct(command -> Hex.of(command.word() & 0xFF), "correct one of the codes", findings);
        Roles.check(words, EveWord::role, List.of(EveProtocol.Word.values()), findings);
        Roles.check(commands, EveCommand::role, List.of(EveProtocol.Command.values()), findings);
        // Both become methods of one builder.
        names(
                Stream.concat(words.headings().stream(), commands.headings().stream())
                        .toList(),
                JavaNames::member);
    }

    List<EveController.SystemClock> systemClocks(
            Values values, Key<List<Shapes.Keyed<Frequency, Stated<Integer>>>> key, Entries<ChipRegister> registers) {
        List<Shapes.Keyed<Frequency, Stated<Integer>>> clocks = values.list(key);
        if (clocks.isEmpty() && values.find(key).isPresent() && values.isSound(key)) {
            findings.add(
                    values.positionOf(key).orElseThrow(),
                    Code.BAD_VALUE,
                    "the chip has no system clock",
                    "add one, such as '60 MHz: 0x00'");
        }
        distinct(clocks, clock -> clock.key().value(), "this clock");
        distinct(clocks, clock -> clock.value().value().value(), "this clock's parameter");
        for (ChipRegister register : registers.items()) {
            if (register.is(ChipRegister.Role.FREQUENCY)) {
                clocks.forEach(clock -> FieldFormat.checkFits(
                        register.whole(),
                        clock.key().value().hertz(),
                        clock.key().position(),
                        findings));
            }
        }
        return clocks.stream()
                .map(clock -> new EveController.SystemClock(
                        clock.key().value(), clock.value().fact()))
                .toList();
    }

    private <V> void distinct(
            List<Shapes.Keyed<Frequency, V>> clocks, Function<Shapes.Keyed<Frequency, V>, ?> key, String what) {
        Distinct.by(
                clocks,
                key,
                (first, second) -> findings.add(Diagnostic.at(
                                second.key().position(), Code.DUPLICATE, what + " stands twice", "correct one row")
                        .and(first.key().position(), "the other stands here")));
    }

    private void names(List<Heading> headings, UnaryOperator<String> identifier) {
        Distinct.names(headings, Heading::words, Heading::position, identifier, findings);
    }
}
