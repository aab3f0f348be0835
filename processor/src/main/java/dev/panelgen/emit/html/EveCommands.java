package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.code;
import static dev.panelgen.emit.html.Html.tag;
import static dev.panelgen.emit.html.RegistersSection.folded;
import static dev.panelgen.emit.html.RegistersSection.meaning;

import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Hex;
import java.util.List;
import java.util.OptionalLong;

/** An EVE chip's host commands, display-list words, coprocessor commands and constants. */
final class EveCommands {
    private EveCommands() {}

    static Html of(EveController chip) {
        Grid host = new Grid("Name", "Code", "Meaning");
        chip.hostCommands()
                .forEach(each ->
                        host.row(code(each.heading().name()), Blocks.hex(each.code()), meaning(each.heading())));
        return Html.all(
                Blocks.titled("Host commands", host.html()),
                RegistersSection.group(
                        "Display-list words",
                        chip.words().stream().map(EveCommands::word).toList()),
                RegistersSection.group(
                        "Coprocessor commands",
                        chip.commands().stream().map(EveCommands::command).toList()),
                RegistersSection.group(
                        "Constants",
                        chip.constants().stream().map(EveCommands::constants).toList()));
    }

    private static Html word(EveWord word) {
        return folded(
                word.opcode(),
                word.heading(),
                BitFields.strip(
                        32, word.fields().stream().map(EveArgument::field).toList(), OptionalLong.of(word.opcode())),
                arguments(word.fields()),
                word.continuedIn().map(next -> Blocks.note("The high bits are in " + next.value() + ".")));
    }

    private static Html command(EveCommand command) {
        return folded(
                command.word(),
                command.heading(),
                arguments(command.arguments()),
                command.tail().map(tail -> tag("p", "Followed by " + describe(tail) + ".")),
                command.results().isEmpty() ? "" : Html.all(tag("h4", "Results"), arguments(command.results())));
    }

    private static String describe(EveCommand.Tail tail) {
        return switch (tail) {
            case TEXT -> "a string in UTF-8";
            case ASCII -> "a string of single bytes";
            case LABELS -> "two strings with a separator";
            case DATA -> "data";
        };
    }

    private static Html arguments(List<EveArgument> arguments) {
        return BitFields.table(arguments, EveArgument::field, EveCommands::values);
    }

    private static Html values(EveArgument argument) {
        if (!argument.constants().isEmpty()) {
            return Html.all(
                    "One of ",
                    Blocks.commas(argument.constants().stream()
                            .map(set -> set.heading().name())
                            .toList()));
        }
        if (!argument.options().isEmpty()) {
            return tag(
                    "ul",
                    argument.options().stream()
                            .map(option -> tag(
                                    "li",
                                    code(option.heading().name() + " " + Hex.of(Integer.toUnsignedLong(option.bits()))),
                                    " ",
                                    option.heading().title())),
                    argument.packed().stream()
                            .map(field -> tag(
                                    "li",
                                    code(field.name()),
                                    " in bits " + BitFields.range(field.high(), field.low()))));
        }
        return Html.all(
                BitFields.values(argument.field()),
                argument.fractionBits() > 0 ? ", with " + argument.fractionBits() + " fraction bits" : "",
                argument.multipleOf() > 1 ? ", a multiple of " + argument.multipleOf() : "",
                argument.meaning() == EveArgument.Meaning.ANGLE ? ", with 65536 to a turn" : "");
    }

    private static Html constants(EveConstants set) {
        Grid grid = new Grid("Name", "Value", "Meaning");
        set.values().forEach(value -> grid.row(code(value.name()), value.value(), value.title()));
        return Blocks.folded(
                Html.all(
                        tag("b", set.heading().name()),
                        " ",
                        tag("span", set.heading().title())),
                RegistersSection.described(set.heading(), grid.html()));
    }
}
