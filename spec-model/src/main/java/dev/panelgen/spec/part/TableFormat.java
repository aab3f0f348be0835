package dev.panelgen.spec.part;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import dev.panelgen.spec.text.UnitNames;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Tables of limits, as datasheets print them. */
public final class TableFormat {
    // A checker has a method for each table, and one class for all of them.
    private static final int MOST_ROWS = 250;
    private static final int MOST_ROWS_IN_ALL = 1_000;
    /** These become wait rules, which share one method. */
    private static final int MOST_RESET_WAITS = 100;

    private TableFormat() {}

    /** {@return tables, each under a name of the author's choice} */
    public static Shape<List<Table>> tables() {
        return Shapes.holding(
                Shapes.holding(
                        Shapes.table("table name", table()),
                        table -> table.rows().size(),
                        MOST_ROWS_IN_ALL,
                        "rows"),
                table -> (int) table.rows().stream()
                        .filter(row -> row.is(Measure.RESET_DURATION))
                        .count(),
                MOST_RESET_WAITS,
                "rows that are " + Measure.RESET_DURATION);
    }

    /** {@return the name of an interface} */
    public static Shape<HostInterface> hostInterface() {
        return Shapes.choice("interface", HostInterface.class);
    }

    private static Shape<Table> table() {
        Keys keys = new Keys("table");
        keys.section();
        Key<String> title = keys.prose("title", "Its printed heading.");
        Key<List<HostInterface>> interfaces = interfaces(keys);
        Key<Boolean> includesSync = keys.optional(
                "back-porch-includes-sync",
                Shapes.flag(),
                "Whether back porches count from the start of the sync pulse, so that period = active + back porch +"
                        + " front porch. The default is false.");
        Key<List<RowDraft>> limits =
                keys.required("limits", Shapes.table("symbol", row(), MOST_ROWS), "Its rows, by symbol.");
        Key<List<String>> notes = PartKeys.notes(keys);
        return keys.into(values -> {
            List<Row> rows = values.get(limits).stream()
                    .map(row -> row.inTableFor(values.list(interfaces)))
                    .toList();
            rows.forEach(row -> RowChecks.check(row, values.scope().findings()));
            return new Table(
                    values.name(),
                    values.text(title),
                    values.find(includesSync).orElse(false),
                    rows,
                    values.list(notes),
                    values.source());
        });
    }

    private static Key<List<HostInterface>> interfaces(Keys keys) {
        return keys.optional(
                "interfaces",
                Shapes.notEmpty(Shapes.oneOrMore(hostInterface())),
                "The interfaces that this holds for, if not all.");
    }

    /** A row that still lacks what it inherits from its table. */
    private interface RowDraft {
        Row inTableFor(List<HostInterface> interfaces);
    }

    private static Shape<RowDraft> row() {
        Keys keys = new Keys("limit");
        keys.section();
        Key<String> symbol =
                keys.optional("symbol", Shapes.name(), "The printed symbol, where a table prints one twice.");
        Key<String> item = keys.prose("item", "Its printed description.");
        Key<Measure> measure = keys.optional(
                "is", Shapes.choice("measure", Measure.class), "What it limits, so that it can be checked.");
        Key<Located<String>> min = cell(keys, "min", "least");
        Key<Located<String>> typ = cell(keys, "typ", "typical");
        Key<Located<String>> max = cell(keys, "max", "greatest");
        Key<Unit> unit = keys.required(
                "unit",
                Shapes.scalar("a unit", UnitNames::parse),
                "The unit of all three cells: " + String.join(", ", UnitNames.symbols()) + ".");
        Key<List<HostInterface>> interfaces = interfaces(keys);
        Key<VideoMode.SyncMode> syncMode = keys.optional(
                "sync-mode",
                Shapes.choice("sync mode", VideoMode.SyncMode.class),
                "The one sync mode that this holds for, if not all.");
        Key<String> note = keys.prose("note", "Its condition, or a remark.");
        Key<String> assumed = keys.prose("assumed", "Why this is assumed, where no datasheet prints it.");
        return keys.into(values -> {
            Function<Key<Located<String>>, Optional<Row.Cell>> cells = key -> readCell(values, key, values.get(unit));
            Optional<Row.Cell> least = cells.apply(min);
            Optional<Row.Cell> typical = cells.apply(typ);
            Optional<Row.Cell> greatest = cells.apply(max);
            return inherited -> new Row(
                    values.find(symbol).orElse(values.name()),
                    values.text(item),
                    values.find(measure),
                    least,
                    typical,
                    greatest,
                    values.get(unit),
                    values.find(interfaces).orElse(inherited),
                    values.find(syncMode),
                    values.text(note),
                    values.text(assumed),
                    values.source(),
                    values.position());
        });
    }

    private static Key<Located<String>> cell(Keys keys, String name, String which) {
        return keys.optional(
                name,
                Shapes.scalar("a number", text -> text).located(),
                "The " + which + " value: a number, a share of a supply such as 0.3VDD, or a dash for an empty cell.");
    }

    private static Optional<Row.Cell> readCell(Values values, Key<Located<String>> key, Unit unit) {
        return values.find(key)
                .flatMap(text -> Cells.read(text, unit, values.scope().findings()));
    }
}
