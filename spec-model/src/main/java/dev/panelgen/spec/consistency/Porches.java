package dev.panelgen.spec.consistency;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Holds the parts of a line, and of a frame, against each other within one table. */
final class Porches {
    private Porches() {}

    private record Axis(Dimension unit, Measure period, Measure active, Measure back, Measure front, Measure sync) {}

    private static final List<Axis> AXES = List.of(
            new Axis(
                    Dimension.PIXEL_CLOCKS,
                    Measure.H_PERIOD,
                    Measure.H_ACTIVE,
                    Measure.H_BACK_PORCH,
                    Measure.H_FRONT_PORCH,
                    Measure.H_SYNC),
            new Axis(
                    Dimension.LINES,
                    Measure.V_PERIOD,
                    Measure.V_ACTIVE,
                    Measure.V_BACK_PORCH,
                    Measure.V_FRONT_PORCH,
                    Measure.V_SYNC));

    static void check(List<Entry> table, Findings findings) {
        for (Axis axis : AXES) {
            for (Column column : Column.values()) {
                checkSum(table, axis, column, findings);
                Optional<Entry> sync = filled(table, axis, axis.sync(), column);
                filled(table, axis, axis.back(), column)
                        .filter(back -> back.table().backPorchIncludesSync())
                        .ifPresent(back -> sync.ifPresent(pulse -> checkPulse(pulse, back, column, findings)));
            }
        }
    }

    private static Optional<Entry> filled(List<Entry> table, Axis axis, Measure measure, Column column) {
        return Entry.find(table, measure, axis.unit())
                .filter(entry -> entry.cell(column).isPresent());
    }

    private static Rational amount(Entry entry, Column column) {
        return entry.cell(column).orElseThrow().amount();
    }

    private static void checkSum(List<Entry> table, Axis axis, Column column, Findings findings) {
        Optional<Entry> period = filled(table, axis, axis.period(), column);
        // The visible size is printed once for all three columns.
        Optional<Rational> active = Entry.find(table, axis.active(), axis.unit())
                .flatMap(entry -> entry.cell(column).or(() -> entry.cell(Column.TYP)))
                .map(Quantity::amount);
        Optional<Entry> back = filled(table, axis, axis.back(), column);
        Optional<Entry> front = filled(table, axis, axis.front(), column);
        Optional<Rational> pulse = filled(table, axis, axis.sync(), column).map(entry -> amount(entry, column));
        if (period.isEmpty() || active.isEmpty() || back.isEmpty() || front.isEmpty()) {
            return;
        }
        boolean includesSync = period.get().table().backPorchIncludesSync();
        if (!includesSync && pulse.isEmpty()) {
            return;
        }
        List<Rational> parts =
                new ArrayList<>(List.of(active.get(), amount(back.get(), column), amount(front.get(), column)));
        Rational withoutPulse = parts.stream().reduce(Rational.ZERO, Rational::plus);
        Rational withPulse = withoutPulse.plus(pulse.orElse(Rational.ZERO));
        Rational sum = includesSync ? withoutPulse : withPulse;
        Rational total = amount(period.get(), column);
        if (sum.equals(total)) {
            return;
        }
        pulse.filter(width -> !includesSync).ifPresent(parts::add);
        String names =
                "active + " + back.get().symbol() + " + " + front.get().symbol() + (includesSync ? "" : " + pulse");
        String terms = parts.stream().map(Rational::toString).collect(Collectors.joining(" + "));
        findings.add(period.get()
                .finding(
                        column,
                        Code.PORCH_SUM,
                        period.get().describe(column) + " is not " + names + " = " + terms + " = " + sum,
                        total.equals(includesSync ? withPulse : withoutPulse)
                                ? "it adds up with 'back-porch-includes-sync: " + !includesSync + "'"
                                : "check this column against the datasheet")
                .about(period.get().key(column) + " sum " + sum));
    }

    private static void checkPulse(Entry pulse, Entry back, Column column, Findings findings) {
        if (amount(pulse, column).compareTo(amount(back, column)) > 0) {
            Diagnostic finding = pulse.finding(
                    column,
                    Code.PULSE_EXCEEDS_PORCH,
                    pulse.describe(column) + " exceeds " + back.describe(column)
                            + ", the back porch that holds the pulse",
                    "check both against the datasheet; no mode can have a pulse longer than that porch");
            findings.add(back.pointedAtBy(finding, column).about(pulse.key(column) + " " + back.key(column)));
        }
    }
}
