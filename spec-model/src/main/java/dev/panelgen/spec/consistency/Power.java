package dev.panelgen.spec.consistency;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Holds a table's power against its currents times their voltages. */
final class Power {
    private Power() {}

    /** A current, and the voltage at which it flows. */
    private record Load(Entry voltage, Entry current) {
        Optional<Rational> watts(Column ofVoltage, Column ofCurrent) {
            return voltage.cell(ofVoltage)
                    .flatMap(volts ->
                            current.cell(ofCurrent).map(amperes -> volts.base().times(amperes.base())));
        }
    }

    static void check(List<Entry> table, Findings findings) {
        check(table, Measure.SUPPLY_VOLTAGE, Measure.SUPPLY_CURRENT, Measure.SUPPLY_POWER, findings);
        check(table, Measure.BACKLIGHT_VOLTAGE, Measure.BACKLIGHT_CURRENT, Measure.BACKLIGHT_POWER, findings);
    }

    private static void check(List<Entry> table, Measure voltage, Measure current, Measure power, Findings findings) {
        // A current belongs to the voltage above it, or else to the table's first.
        Optional<Entry> supply = Entry.find(table, voltage, Dimension.VOLTAGE);
        List<Load> loads = new ArrayList<>();
        for (Entry entry : table) {
            if (entry.measure() == voltage) {
                supply = Optional.of(entry);
            } else if (entry.measure() == current && supply.isPresent()) {
                loads.add(new Load(supply.get(), entry));
            }
        }
        Entry.find(table, power, Dimension.POWER)
                .filter(row -> !loads.isEmpty())
                .ifPresent(row -> {
                    for (Column column : Column.values()) {
                        row.cell(column).ifPresent(printed -> compare(row, column, loads, findings));
                    }
                });
    }

    /** Vendors multiply by the voltage of the same column or by the typical one, and may count one supply or all. */
    private static void compare(Entry power, Column column, List<Load> loads, Findings findings) {
        Optional<Column> shown = Optional.empty();
        for (Column ofVoltage : List.of(Column.TYP, column)) {
            List<Rational> each = loads.stream()
                    .flatMap(load -> load.watts(ofVoltage, column).stream())
                    .toList();
            if (each.stream().anyMatch(watts -> power.agrees(column, watts))
                    || (!each.isEmpty() && power.agrees(column, sum(loads, ofVoltage, column)))) {
                return;
            }
            shown = each.size() == loads.size() ? Optional.of(ofVoltage) : shown;
        }
        shown.ifPresent(ofVoltage -> report(power, column, loads, ofVoltage, findings));
    }

    private static Rational sum(List<Load> loads, Column ofVoltage, Column ofCurrent) {
        return loads.stream()
                .flatMap(load -> load.watts(ofVoltage, ofCurrent).stream())
                .reduce(Rational.ZERO, Rational::plus);
    }

    private static void report(Entry power, Column column, List<Load> loads, Column ofVoltage, Findings findings) {
        String products = loads.stream()
                .map(load -> cell(load.voltage(), ofVoltage) + " x " + cell(load.current(), column))
                .collect(Collectors.joining(" + "));
        String watts = power.show(sum(loads, ofVoltage, column));
        findings.add(power.finding(
                        column,
                        Code.POWER_MISMATCH,
                        power.describe(column) + " is not " + products + " = " + watts,
                        "look for a lost decimal point or a wrong unit")
                .about(power.key(column) + " product " + watts));
    }

    private static Quantity cell(Entry entry, Column column) {
        return entry.cell(column).orElseThrow();
    }
}
