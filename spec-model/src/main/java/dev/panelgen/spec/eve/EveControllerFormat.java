package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.part.ControllerFile;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.part.PartKeys;
import dev.panelgen.spec.part.Stated;
import dev.panelgen.spec.part.TableFormat;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import dev.panelgen.units.Frequency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of an EVE controller's spec, and the checks between its tables. */
public final class EveControllerFormat {
    /** A whole file. */
    public static final Shape<ControllerFile<EveController>> FILE = file();

    /** The addresses share a static initialiser of 64 KB. */
    private static final int MOST_REGISTERS = 2_500;
    /** A command's code is one byte. */
    private static final int MOST_COMMANDS = 256;

    private EveControllerFormat() {}

    private static Shape<ControllerFile<EveController>> file() {
        Keys keys = new Keys("controller");
        Tables tables = new Tables(keys);
        return keys.intoPartial(tables::read);
    }

    private static Shape<List<ChipRegister>> registerTable() {
        return FieldFormat.fittingOneClass(
                Shapes.table("name", RegisterFormat.register(), MOST_REGISTERS),
                register -> Stream.concat(Stream.of(register.whole()), register.fields().stream())
                        .toList(),
                register -> register.fields().size());
    }

    private static final class Tables {
        private final PartKeys part;
        private final Key<List<EveController.Region>> memory;
        private final Key<List<EveController.HostCommand>> hostCommands;
        private final Key<List<Shapes.Keyed<Frequency, Stated<Integer>>>> systemClocks;
        private final Key<List<Table>> timing;
        private final Key<List<SequenceFormat.Pending<EveStep>>> boot;
        private final Key<List<SequenceFormat.Pending<EveStep>>> recovery;
        private final Key<List<Shapes.Keyed<EveProtocol.Constant, Stated<String>>>> driver;
        private final Key<List<ChipRegister>> registers;
        private final Key<List<EveConstants>> constants;
        private final Key<List<EveOption>> options;
        private final Key<List<Draft<EveWord>>> words;
        private final Key<List<ArgumentDraft>> types;
        private final Key<List<Draft<EveCommand>>> commands;

        Tables(Keys keys) {
            part = new PartKeys(keys, "controller");
            keys.required("protocol", Shapes.choice("protocol", List.of("eve"), id -> id), "The kind of controller.");
            memory = keys.required("memory", byName(TableFormats.region()), "Its memory map.");
            hostCommands = keys.required("host-commands", byName(TableFormats.hostCommand()), "Its host commands.");
            systemClocks = keys.required(
                    "system-clocks",
                    Shapes.table("clock", Shapes.keyed(Shapes.frequency(), Stated.shape("clock code", Shapes.octet()))),
                    "Each clock at which it can run, with the parameter that selects it.");
            timing = keys.optional("timing", TableFormat.tables(), "Its timing tables.");
            boot = keys.required("boot", SequenceFormat.sequence(), "The steps from a reset to a black screen.");
            recovery = keys.required("recovery", SequenceFormat.sequence(), "The steps after a coprocessor fault.");
            driver = DriverValues.key(keys);
            registers = keys.required("registers", registerTable(), "Its registers.");
            constants = keys.optional(
                    "constants",
                    FieldFormat.withFewValues(
                            byName(TableFormats.constants()),
                            set -> set.values().size()),
                    "The sets of values that words and commands take.");
            options = keys.optional("options", byName(TableFormats.option()), "The options of commands.");
            words = keys.required("display-list", byName(WordFormat.word()), "Its display-list words.");
            types = keys.optional(
                    "types", byName(ArgumentDraft.argument()), "Kinds of argument that several commands take.");
            commands = keys.required(
                    "commands",
                    Shapes.table("name", CommandFormat.command(), MOST_COMMANDS),
                    "Its coprocessor's commands.");
        }

        private static <T> Shape<List<T>> byName(Shape<T> entry) {
            return Shapes.table("name", entry);
        }

        ControllerFile<EveController> read(Values values) {
            Findings findings = values.scope().findings();
            var regions = Entries.of("region", values, memory, EveController.Region::heading);
            var hosts = Entries.of("host command", values, hostCommands, EveController.HostCommand::heading);
            var chipRegisters = Entries.of("register", values, registers, ChipRegister::heading);
            var sets = Entries.of("set of constants", values, constants, EveConstants::heading);
            var allOptions = Entries.of("option", values, options, EveOption::heading);
            Arguments arguments = new Arguments(values.list(types), values.isSound(types), sets, allOptions, findings);
            Entries<EveWord> listWords = Entries.of("word", values, words, Draft::heading)
                    .resolve(draft -> draft.resolver().apply(arguments), EveWord::heading);
            Entries<EveCommand> allCommands = Entries.of("command", values, commands, Draft::heading)
                    .resolve(draft -> draft.resolver().apply(arguments), EveCommand::heading);

            ControllerChecks checks = new ControllerChecks(findings);
            checks.memory(regions);
            checks.hostCommands(hosts);
            checks.registers(chipRegisters);
            checks.constants(sets, allOptions);
            checks.frame(listWords, allCommands);
            var names = new SequenceFormat.Names(chipRegisters, hosts, listWords, findings);
            EveController controller = new EveController(
                    part.read(values),
                    regions.items(),
                    hosts.items(),
                    checks.systemClocks(values, systemClocks, chipRegisters),
                    values.list(timing),
                    chipRegisters.items(),
                    sets.items(),
                    listWords.items(),
                    allCommands.items(),
                    new DriverValues(
                                    regions.items(),
                                    hosts.items(),
                                    chipRegisters.items(),
                                    sets.items(),
                                    allOptions.items())
                            .resolve(
                                    values,
                                    driver,
                                    Stream.of(regions, hosts, chipRegisters, sets, allOptions)
                                            .allMatch(Entries::sound)),
                    Sequences.resolve(values, boot, List.of(EveStep.Task.values()), names),
                    Sequences.resolve(values, recovery, List.of(), names));
            // A module is checked against the registers and the clocks, whatever is wrong elsewhere.
            boolean usable = chipRegisters.sound()
                    && RegisterFormat.ROLES.stream()
                            .allMatch(role -> controller.registers().stream().anyMatch(register -> register.is(role)))
                    && values.isSound(systemClocks)
                    && !controller.systemClocks().isEmpty();
            return new ControllerFile<>(controller.part(), usable ? Optional.of(controller) : Optional.empty());
        }
    }
}
