package dev.panelgen.spec.consistency;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A printed row in its table, with a unit that suits its measure. */
record Entry(Table table, Row row, Measure measure) {
    private static final Rational ONE_PERCENT = Rational.of(1, 100);

    static List<Entry> of(Table table) {
        return table.rows().stream()
                .filter(row -> row.assumption().isEmpty())
                .map(row -> new Entry(table, row, table.limit(row).measure()))
                .toList();
    }

    /** Returns the first row that limits a measure in a dimension, in every sync mode. */
    static Optional<Entry> find(List<Entry> entries, Measure measure, Dimension dimension) {
        return entries.stream()
                .filter(entry -> entry.measure == measure && entry.dimension() == dimension)
                .filter(entry -> entry.row.syncMode().isEmpty())
                .findFirst();
    }

    String symbol() {
        return row.symbol();
    }

    Dimension dimension() {
        return row.unit().dimension();
    }

    Optional<Quantity> cell(Column column) {
        return switch (column) {
            case MIN -> row.minimum();
            case TYP -> row.typical();
            case MAX -> row.maximum();
        };
    }

    /** Returns a cell that can be divided by. */
    Optional<Quantity> positive(Column column) {
        return cell(column).filter(value -> value.amount().signum() > 0);
    }

    /** Returns whether there is an interface and a sync mode in which both rows hold. */
    boolean holdsWith(Entry other) {
        return row.syncMode().equals(other.row.syncMode())
                && (row.interfaces().isEmpty()
                        || other.row.interfaces().isEmpty()
                        || !Collections.disjoint(row.interfaces(), other.row.interfaces()));
    }

    /** Returns whether a filled cell is a calculated value, as far as it was rounded for print. */
    boolean agrees(Column column, Rational calculatedInBaseUnit) {
        Rational printed = cell(column).orElseThrow().amount();
        Rational calculated = calculatedInBaseUnit.dividedBy(row.unit().scale());
        int places = Math.max(0, printed.toDecimal(20).stripTrailingZeros().scale());
        Rational lastDigit = Rational.of(BigDecimal.ONE.movePointLeft(places));
        Rational error = printed.compareTo(calculated) < 0 ? calculated.minus(printed) : printed.minus(calculated);
        return error.compareTo(lastDigit) < 0 || error.compareTo(calculated.times(ONE_PERCENT)) <= 0;
    }

    /** Returns a calculated value in this row's unit, to three or four digits. */
    String show(Rational baseAmount) {
        BigDecimal amount = baseAmount.dividedBy(row.unit().scale()).toDecimal(4);
        BigDecimal rounded = amount.scale() > 2 && amount.abs().compareTo(BigDecimal.ONE) >= 0
                ? baseAmount.dividedBy(row.unit().scale()).toDecimal(3)
                : amount;
        return rounded.stripTrailingZeros().toPlainString() + " " + row.unit().symbol();
    }

    /** Returns a filled cell as part of a sentence, such as "Thw max 75 DCLK". */
    String describe(Column column) {
        return symbol() + " " + column + " " + cell(column).orElseThrow();
    }

    /** Returns a filled cell as part of a finding's subject, such as "Thw max 75". */
    String key(Column column) {
        return symbol() + " " + column + " " + cell(column).orElseThrow().amount();
    }

    Position position(Column column) {
        Optional<Row.Cell> cell = column == Column.MIN ? row.min() : column == Column.TYP ? row.typ() : row.max();
        return cell.map(Row.Cell::position).orElse(row.position());
    }

    /** Returns a finding at one cell, with the row's source behind the message. */
    Diagnostic finding(Column column, Code code, String message, String fix) {
        return Diagnostic.at(position(column), code, message + " (" + row.source() + ")", fix);
    }

    /** Returns a finding that also points at one cell of this row. */
    Diagnostic pointedAtBy(Diagnostic finding, Column column) {
        return finding.and(position(column), symbol() + " stands here (" + row.source() + ")");
    }
}
