package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Blocks.hex;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.ModuleSpec;
import java.util.List;
import java.util.OptionalLong;

/** The memory map and the registers of a chip that has them. */
final class RegistersSection {
    private static final int MOST_LINES_SHOWN = 20;

    private RegistersSection() {}

    static Html of(ModuleSpec module) {
        if (!(module instanceof EveModule eve)) {
            return Html.NOTHING;
        }
        Grid memory = new Grid("Region", "Start", "Bytes", "Meaning");
        for (EveController.Region region : eve.controller().memory()) {
            memory.row(
                    Blocks.code(region.heading().name()),
                    hex(region.start()),
                    region.bytes(),
                    meaning(region.heading()));
        }
        return Html.all(
                Blocks.titled("Memory map", memory.html()),
                group(
                        "Registers",
                        eve.controller().registers().stream()
                                .map(RegistersSection::register)
                                .toList()));
    }

    /** Entries under a heading, folded as a whole if they are many. */
    static Html group(String title, List<Html> entries) {
        return Blocks.titled(
                title, entries.size() > MOST_LINES_SHOWN ? Blocks.folded("All " + entries.size(), entries) : entries);
    }

    static Html folded(long number, Heading heading, Object... content) {
        return Blocks.folded(
                CommandsSection.headline(number, heading.name(), heading.title()), described(heading, content));
    }

    /** The content between a heading's remarks and its source. */
    static Html described(Heading heading, Object... content) {
        return Html.all(
                Html.ifAny("p", heading.note()),
                Blocks.assumed(heading.assumption()),
                Html.all(content),
                Blocks.source(heading.source()));
    }

    static Html meaning(Heading heading) {
        return Html.all(heading.title(), described(heading));
    }

    private static Html register(ChipRegister register) {
        List<Field> fields = register.fields().isEmpty() ? List.of(register.whole()) : register.fields();
        String access = switch (register.access()) {
            case READ -> "read only";
            case WRITE -> "write only";
            case BOTH -> "read and write";
        };
        return folded(
                register.address(),
                register.heading(),
                BitFields.strip(8 * register.bytes(), fields, OptionalLong.empty()),
                BitFields.table(fields),
                tag(
                        "dl",
                        entry("Access", access),
                        entry("After reset", register.reset().map(Blocks::hex))));
    }
}
