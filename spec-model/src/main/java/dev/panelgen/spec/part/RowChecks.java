package dev.panelgen.spec.part;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.text.Amount;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks one row of a table by itself. */
final class RowChecks {
    private static final Quantity LONGEST_TIME = Quantity.of(60, Unit.SECONDS);

    private RowChecks() {}

    static void check(Row row, Findings findings) {
        row.measure().ifPresent(measure -> checkUnit(row, measure, findings));
        checkOrder(row, "min", row.min(), "typ", row.typ(), findings);
        checkOrder(row, "typ", row.typ(), "max", row.max(), findings);
        if (row.typ().isEmpty()) {
            checkOrder(row, "min", row.min(), "max", row.max(), findings);
        }
    }

    private static void checkUnit(Row row, Measure measure, Findings findings) {
        Dimension dimension = row.unit().dimension();
        if (!measure.dimensions().contains(dimension)) {
            findings.add(
                    row.position(),
                    Code.BAD_UNIT,
                    row.symbol() + " is " + measure + ", which is not measured in "
                            + row.unit().symbol(),
                    "correct 'is', or use one of: "
                            + Arrays.stream(Unit.values())
                                    .filter(unit -> measure.dimensions().contains(unit.dimension()))
                                    .map(Unit::symbol)
                                    .collect(Collectors.joining(", ")));
        } else if (dimension != Dimension.TEMPERATURE && dimension != Dimension.VOLTAGE) {
            Stream.of(row.min(), row.typ(), row.max())
                    .flatMap(Optional::stream)
                    .forEach(cell -> checkSize(row, measure, cell, findings));
        }
    }

    private static void checkSize(Row row, Measure measure, Row.Cell cell, Findings findings) {
        Quantity value = new Quantity(cell.amount(), row.unit());
        Dimension dimension = row.unit().dimension();
        boolean tooLong =
                dimension == Dimension.TIME && measure != Measure.BACKLIGHT_LIFE && value.compareTo(LONGEST_TIME) > 0;
        if (cell.amount().signum() < 0 || tooLong) {
            findings.add(
                    cell.position(),
                    Code.DOES_NOT_FIT,
                    value + " is not a " + Amount.nameOf(dimension) + " that " + measure + " can have",
                    "check the cell and its unit against the datasheet");
        }
    }

    private static void checkOrder(
            Row row,
            String lowName,
            Optional<Row.Cell> low,
            String highName,
            Optional<Row.Cell> high,
            Findings findings) {
        if (low.isPresent()
                && high.isPresent()
                && low.get().supply().equals(high.get().supply())
                && low.get().amount().compareTo(high.get().amount()) > 0) {
            String unit = " " + row.unit().symbol();
            findings.add(
                    low.get().position(),
                    Code.LIMIT_ORDER,
                    row.symbol() + " has " + lowName + " " + low.get() + unit + " above " + highName + " " + high.get()
                            + unit + " (" + row.source() + ")",
                    "check the columns; if the datasheet is misprinted, write the right value and add an erratum");
        }
    }
}
