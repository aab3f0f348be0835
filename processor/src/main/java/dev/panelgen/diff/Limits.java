package dev.panelgen.diff;

import dev.panelgen.diff.Outline.Bound;
import dev.panelgen.diff.Outline.Bound.Side;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.units.Quantity;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Outlines tables so that units do not matter, and tells which way a limit moved. */
final class Limits {
    private Limits() {}

    static Outline.Group table(Table table) {
        Entries entries = new Entries().components(table, "rows", "backPorchIncludesSync");
        if (table.backPorchIncludesSync()) {
            entries.add("back porch includes sync", true);
        }
        for (Row row : table.rows()) {
            Entries cells = row(row);
            if (!row.source().section().equals(table.source().section())) {
                cells.add("source", row.source());
            }
            entries.put(row.symbol(), cells.group());
        }
        return entries.itemised();
    }

    static Entries row(Row row) {
        Entries entries = new Entries();
        cell(entries, Side.MIN, row.min(), row);
        cell(entries, Side.TYP, row.typ(), row);
        cell(entries, Side.MAX, row.max(), row);
        if (!row.assumption().isEmpty()) {
            // More than wording: an assumed row refuses nothing.
            entries.add("assumed", true);
        }
        return entries.components(row, "min", "typ", "max", "unit", "source");
    }

    private static void cell(Entries entries, Side side, Optional<Row.Cell> printed, Row row) {
        printed.ifPresent(cell -> {
            Quantity quantity = new Quantity(cell.amount(), row.unit());
            entries.put(
                    side.name().toLowerCase(Locale.ROOT),
                    cell.supply().isEmpty()
                            ? new Bound(
                                    quantity.toString(),
                                    side,
                                    row.unit().dimension().name(),
                                    quantity.base())
                            : new Bound(cell.toString(), side, "of " + cell.supply(), cell.amount()));
        });
    }

    static Bound atLeast(Duration time) {
        return new Bound(
                Literals.describe(time), Side.MIN, "wait", Quantity.of(time).base());
    }

    static boolean isSame(Bound before, Bound after) {
        return before.scale().equals(after.scale()) && before.amount().compareTo(after.amount()) == 0;
    }

    static String direction(Bound before, Bound after) {
        boolean rose = after.amount().compareTo(before.amount()) > 0;
        return before.scale().equals(after.scale()) ? direction(before, rose == (before.side() == Side.MIN)) : "";
    }

    /** A typical value binds nothing, so it has no direction. */
    static String direction(Bound bound, boolean tighter) {
        if (bound.side() == Side.TYP) {
            return "";
        }
        return tighter ? "tightened" : "loosened";
    }
}
