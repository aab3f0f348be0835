package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of a coprocessor command. */
final class CommandFormat {
    private static final long FIRST_WORD = 0xFFFF_FF00L;
    private static final int MOST_ARGUMENTS = 64;

    // The engine sends these commands itself.
    private static final Map<EveProtocol.Command, Integer> ENGINE_SIZES = Map.of(
            EveProtocol.Command.CMD_DLSTART, 4,
            EveProtocol.Command.CMD_SWAP, 4,
            EveProtocol.Command.CMD_MEMSET, 16,
            EveProtocol.Command.CMD_MEMCPY, 16,
            EveProtocol.Command.CMD_INFLATE, 8,
            EveProtocol.Command.CMD_LOADIMAGE, 12,
            EveProtocol.Command.CMD_SETROTATE, 8,
            EveProtocol.Command.CMD_SETBITMAP, 16);

    private CommandFormat() {}

    static Shape<Draft<EveCommand>> command() {
        Keys keys = new Keys("command");
        HeadingKeys heading = new HeadingKeys(keys);
        Key<Integer> code = keys.required("code", Shapes.octet(), "The low byte of its first word.");
        Key<Located<Integer>> size = keys.optional(
                "size",
                Shapes.integer(4, 1024).located(),
                "Its printed size in bytes, with padding and without the tail. The arguments are checked against it.");
        Shape<List<ArgumentDraft>> list = Shapes.table("name", ArgumentDraft.argument(), MOST_ARGUMENTS);
        Key<List<ArgumentDraft>> arguments = keys.optional("arguments", list, "What follows that word, in order.");
        Key<List<ArgumentDraft>> results =
                keys.optional("results", list, "The words after the arguments, which the chip overwrites.");
        Key<EveCommand.Tail> tail = keys.optional(
                "tail", Shapes.choice("tail", EveCommand.Tail.class), "What follows with no fixed length.");
        Key<Boolean> writesMemory = keys.optional(
                "writes-memory",
                Shapes.flag(),
                "Whether it can change graphics memory, after which a driver no longer knows what the canvas holds.");
        Key<Boolean> swaps = keys.optional(
                "swaps",
                Shapes.flag(),
                "Whether it puts a list on the screen by itself, after which a driver's next `draw` shows the canvas again.");
        Key<EveProtocol.Command> role = Roles.key(keys, "command", List.of(EveProtocol.Command.values()));
        return keys.into(values -> {
            Heading read = heading.read(values);
            return new Draft<>(read, context -> {
                var given = context.resolve(values.list(arguments));
                var taken = context.resolve(values.list(results));
                if (given.isEmpty()
                        || taken.isEmpty()
                        || !Stream.of(arguments, results, tail).allMatch(values::isSound)) {
                    return Optional.empty();
                }
                EveCommand command = new EveCommand(
                        read,
                        FIRST_WORD | values.get(code),
                        given.get(),
                        taken.get(),
                        values.find(tail),
                        values.find(writesMemory).orElse(false),
                        values.find(swaps).orElse(false),
                        values.find(role));
                checkSize(command, values.find(size), values.scope().findings());
                checkLayout(command, values.scope().findings());
                return Optional.of(command);
            });
        });
    }

    private static void checkSize(EveCommand command, Optional<Located<Integer>> printed, Findings findings) {
        String takes = command.heading().name() + " takes " + command.size() + " bytes with these arguments, but ";
        printed.filter(size -> size.value() != command.size())
                .ifPresent(size -> findings.add(
                        size.position(),
                        Code.PARAMETER_COUNT,
                        takes + "its size is " + size.value(),
                        "look for an argument that is missing or has the wrong width"));
        command.role()
                .map(ENGINE_SIZES::get)
                .filter(size -> size != command.size())
                .ifPresent(size -> findings.add(
                        command.heading().position(),
                        Code.PARAMETER_COUNT,
                        takes + "a command that is " + Roles.id(command.role().orElseThrow()) + " takes " + size,
                        "correct 'arguments' or 'is'"));
        if (command.arguments().size() + command.results().size() > MOST_ARGUMENTS) {
            findings.add(
                    command.heading().position(),
                    Code.TOO_LARGE,
                    "a command has at most " + MOST_ARGUMENTS + " arguments and results",
                    "send the rest as 'tail: data'");
        }
    }

    private static void checkLayout(EveCommand command, Findings findings) {
        boolean hasData = command.tail().equals(Optional.of(EveCommand.Tail.DATA));
        int bits = 0;
        int withOptions = 0;
        int withSeveralSets = 0;
        for (EveArgument argument : command.arguments()) {
            Position place = argument.field().position();
            if (argument.field().width() == 32 && bits % 32 != 0) {
                refuse(place, argument.name() + " starts in the middle of a word", findings);
            }
            boolean needsData = argument.meaning() == EveArgument.Meaning.LENGTH
                    || argument.options().stream()
                            .anyMatch(option -> option.role().equals(Optional.of(EveOption.Role.DATA_SOURCE)));
            if (needsData && !hasData) {
                refuse(place, argument.name() + " speaks of data, but the command has no 'tail: data'", findings);
            }
            withOptions += argument.options().isEmpty() ? 0 : 1;
            withSeveralSets += argument.constants().size() > 1 ? 1 : 0;
            bits += argument.field().width();
        }
        Position place = command.heading().position();
        if (withOptions > 1 || withSeveralSets > 1) {
            refuse(place, "only one argument may have options, and only one several sets of constants", findings);
        }
        if (command.tail().isPresent() && (bits % 32 != 0 || !command.results().isEmpty())) {
            refuse(place, "a tail must start on a word, and cannot follow results", findings);
        }
        for (EveArgument result : command.results()) {
            boolean plain =
                    result.meaning() == EveArgument.Meaning.FLAG || result.meaning() == EveArgument.Meaning.NUMBER;
            if (result.field().width() != 32 || !plain || result.fractionBits() > 0) {
                refuse(result.field().position(), "a result is a whole number or a flag of 32 bits", findings);
            }
        }
    }

    private static void refuse(Position position, String problem, Findings findings) {
        findings.add(position, Code.BAD_VALUE, problem, "check the command's arguments against the manual");
    }
}
