package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The controller's commands, each folded to a line. */
final class CommandsSection {
    private CommandsSection() {}

    static Html of(ModuleSpec module) {
        if (module instanceof DcsModule dcs) {
            return Html.all(dcs.controller().commands().stream().map(CommandsSection::command));
        }
        return module instanceof EveModule eve ? EveCommands.of(eve.controller()) : Html.NOTHING;
    }

    /** The line to which a command or register folds. */
    static Html headline(long number, String name, String title) {
        return Html.all(Blocks.hex(number), " ", tag("b", name), " ", tag("span", title));
    }

    private static Html command(DcsCommand command) {
        List<String> dummyClocks = command.dummyClocks().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(each -> each.getValue() + " on " + each.getKey())
                .toList();
        boolean mayBeCutShort = command.leastParameters() < command.parameters().length()
                && !(command.parameters() instanceof Layout.Stream);
        return Blocks.folded(
                headline(command.opcode(), command.name(), command.title()),
                command.permanent() ? tag("p", tag("mark", "permanent"), " It changes non-volatile memory.") : "",
                Html.ifAny("p", command.note()),
                Blocks.assumed(command.assumption()),
                layout("Parameters", command.parameters()),
                layout("Reply", command.reply()),
                Html.ifAny(
                        "dl",
                        entry("Fewest parameters", mayBeCutShort ? command.leastParameters() : ""),
                        entry("After reset", Blocks.bytes(command.resetValue())),
                        entry("Dummy clocks", Blocks.commas(dummyClocks))),
                Blocks.source(command.source()));
    }

    private static Html layout(String title, Layout layout) {
        if (layout.length() == 0) {
            return Html.NOTHING;
        }
        if (layout instanceof Layout.Words words) {
            List<Html> strips = new ArrayList<>();
            int first = 1;
            for (Word word : words.words()) {
                int last = first + word.bytes() - 1;
                strips.add(Blocks.note(first == last ? "Byte " + first : "Bytes " + first + " to " + last));
                strips.add(BitFields.strip(8 * word.bytes(), word.fields(), OptionalLong.of(word.fixed())));
                first = last + 1;
            }
            return Html.all(tag("h4", title), strips, BitFields.table(words.fields()));
        }
        String text = layout instanceof Layout.Bytes bytes
                ? "Plain bytes, with these documented bits: "
                        + Blocks.commas(bytes.masks().stream().map(Hex::of).toList()) + "."
                : "Any number of bytes.";
        return Html.all(tag("h4", title), tag("p", text));
    }
}
