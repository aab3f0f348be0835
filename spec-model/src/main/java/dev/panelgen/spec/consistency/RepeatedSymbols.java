package dev.panelgen.spec.consistency;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds one symbol with different values in two tables, and two rows that no value can satisfy. */
final class RepeatedSymbols {
    private RepeatedSymbols() {}

    static void check(List<Entry> entries, Findings findings) {
        // I2C tables for different clocks are alternatives, and repeat every symbol on purpose.
        Map<String, Optional<Quantity>> i2cClocks = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.measure() == Measure.I2C_CLOCK)
                .forEach(entry -> i2cClocks.put(entry.table().name(), entry.cell(Column.MAX)));
        Distinct.by(
                entries,
                entry -> List.of(
                        isOneOfAKind(entry.measure()) ? "" : entry.symbol(),
                        entry.measure(),
                        entry.dimension(),
                        entry.row().syncMode(),
                        i2cClocks.getOrDefault(entry.table().name(), Optional.empty())),
                (first, second) -> {
                    if (!first.table().name().equals(second.table().name()) && first.holdsWith(second)) {
                        compare(first, second, findings);
                    }
                });
    }

    /** A module has one pixel clock whatever a table calls it, but several supplies. */
    private static boolean isOneOfAKind(Measure measure) {
        return measure.compareTo(Measure.PIXEL_CLOCK) >= 0 && measure.compareTo(Measure.V_SYNC) <= 0;
    }

    private static void compare(Entry first, Entry second, Findings findings) {
        if (excludes(first, second, findings) || excludes(second, first, findings)) {
            return;
        }
        for (Column column : Column.values()) {
            Optional<Quantity> one = first.cell(column);
            Optional<Quantity> other = second.cell(column);
            if (one.isPresent() && other.isPresent() && one.get().compareTo(other.get()) != 0) {
                Diagnostic finding = second.finding(
                        column,
                        Code.TABLES_DISAGREE,
                        second.symbol() + " has " + column + " " + other.get() + " here, and " + one.get()
                                + " in table '" + first.table().name() + "'",
                        "check both against the datasheet; a host is held to both");
                findings.add(first.pointedAtBy(finding, column)
                        .about(first.key(column) + " and " + other.get().amount()));
            }
        }
    }

    private static boolean excludes(Entry high, Entry low, Findings findings) {
        Optional<Quantity> least = high.cell(Column.MIN);
        Optional<Quantity> most = low.cell(Column.MAX);
        if (least.isEmpty() || most.isEmpty() || least.get().compareTo(most.get()) <= 0) {
            return false;
        }
        Diagnostic finding = high.finding(
                Column.MIN,
                Code.CONFLICTING_LIMITS,
                "no value meets both " + high.describe(Column.MIN) + " and " + low.describe(Column.MAX),
                "check both against the datasheet; as they stand, every host breaks one");
        findings.add(low.pointedAtBy(finding, Column.MAX).about(high.key(Column.MIN) + " " + low.key(Column.MAX)));
        return true;
    }
}
