package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.code;

import dev.panelgen.emit.java.Literals;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Polarities;
import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The tables of limits, each under the diagrams that its rows dimension. */
final class LimitsSection {
    private LimitsSection() {}

    static Html electrical(ModuleSpec module) {
        return tables("", module.datasheet().electrical(), module);
    }

    static Html timing(ModuleSpec module) {
        return Html.all(
                tables("", module.datasheet().timing(), module),
                Parts.chips(module).stream().map(chip -> tables(chip.part().name() + ": ", chip.timing(), module)),
                module instanceof DcsModule dcs ? waits(dcs) : Html.NOTHING);
    }

    private static Html tables(String owner, List<Table> tables, ModuleSpec module) {
        Optional<Polarities> polarities = module instanceof RgbModule rgb
                ? Optional.of(rgb.panel().typicalMode().polarities())
                : Optional.empty();
        return Html.all(tables.stream()
                .map(table -> Blocks.titled(
                        owner + (table.title().isEmpty() ? table.name() : table.title()),
                        Blocks.source(table.source()),
                        BusDiagrams.all().stream().map(diagram -> DiagramSvg.of(diagram, table)),
                        VideoDiagrams.all(table.backPorchIncludesSync(), polarities).stream()
                                .map(diagram -> DiagramSvg.of(diagram, table)),
                        rows(table),
                        table.backPorchIncludesSync()
                                ? Blocks.note("The back porches are counted from the start of the sync pulse.")
                                : Html.NOTHING,
                        Blocks.list(table.notes()))));
    }

    private static Html rows(Table table) {
        // What holds for every row is said once.
        boolean sameInterfaces =
                table.rows().stream().map(Row::interfaces).distinct().count() == 1;
        Grid grid = new Grid("Symbol", "Item", "Min", "Typ", "Max", "Unit", "Note");
        for (Row row : table.rows()) {
            grid.row(
                    code(row.symbol()),
                    row.item().isEmpty() ? row.measure() : row.item(),
                    row.min().map(LimitsSection::cell),
                    row.typ().map(LimitsSection::cell),
                    row.max().map(LimitsSection::cell),
                    row.unit().symbol(),
                    Html.all(
                            Html.ifAny("p", row.note()),
                            sameInterfaces ? Html.NOTHING : interfaces(row),
                            row.syncMode().map(mode -> Blocks.note("In " + mode + " mode.")),
                            Blocks.assumed(row.assumption()),
                            row.source().equals(table.source()) ? Html.NOTHING : Blocks.source(row.source())));
        }
        return Html.all(grid.html(), sameInterfaces ? interfaces(table.rows().get(0)) : Html.NOTHING);
    }

    /** The whole of a supply is printed {@code VDD}, not {@code 1VDD}. */
    private static String cell(Row.Cell cell) {
        return !cell.supply().isEmpty() && cell.amount().equals(Rational.ONE) ? cell.supply() : cell.toString();
    }

    private static Html interfaces(Row row) {
        return row.interfaces().isEmpty() ? Html.NOTHING : Blocks.note("On " + Blocks.commas(row.interfaces()) + ".");
    }

    private static Html waits(DcsModule module) {
        Grid grid = new Grid("Rule", "After", "Before", "At least", "Source");
        for (CommandWait wait : module.panel().waits()) {
            grid.row(
                    code(wait.limit().symbol()),
                    command(module, wait.after(), "a hardware reset") + (wait.onlyIfAwake() ? ", if awake" : ""),
                    command(module, wait.before(), "any command"),
                    Literals.describe(wait.minimum()),
                    wait.limit().source());
        }
        return Blocks.titled("Waits between commands", grid.html());
    }

    private static String command(DcsModule module, OptionalInt opcode, String otherwise) {
        return opcode.isEmpty() ? otherwise : module.controller().nameOf(opcode.getAsInt());
    }
}
