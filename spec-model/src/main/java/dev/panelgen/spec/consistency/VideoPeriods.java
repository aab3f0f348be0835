package dev.panelgen.spec.consistency;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds pixel clocks that a table allows but that a line or frame period, given as a time, rules out. */
final class VideoPeriods {
    private VideoPeriods() {}

    static void check(List<Entry> entries, Findings findings) {
        Optional<Entry> clock = Entry.find(entries, Measure.PIXEL_CLOCK, Dimension.FREQUENCY);
        Function<Column, Optional<Rational>> line = count(entries, Measure.H_PERIOD, Dimension.PIXEL_CLOCKS);
        Function<Column, Optional<Rational>> lines = count(entries, Measure.V_PERIOD, Dimension.LINES);
        Function<Column, Optional<Rational>> frame = column ->
                line.apply(column).flatMap(clocks -> lines.apply(column).map(clocks::times));
        clock.ifPresent(row -> {
            Entry.find(entries, Measure.H_PERIOD, Dimension.TIME)
                    .ifPresent(time -> new Check(row, time, "line", line).report(findings));
            Entry.find(entries, Measure.V_PERIOD, Dimension.TIME)
                    .ifPresent(time -> new Check(row, time, "frame", frame).report(findings));
        });
    }

    private static Function<Column, Optional<Rational>> count(List<Entry> entries, Measure measure, Dimension unit) {
        Optional<Entry> row = Entry.find(entries, measure, unit);
        return column -> row.flatMap(entry -> entry.positive(column)).map(Quantity::amount);
    }

    /** A period as a time, and the pixel clocks that it lasts in each column. */
    private record Check(Entry clock, Entry time, String what, Function<Column, Optional<Rational>> clocks) {
        void report(Findings findings) {
            for (Column end : List.of(Column.MIN, Column.MAX)) {
                Optional<Rational> reachable = bound(end, end);
                Optional<Quantity> printed = clock.positive(end);
                if (reachable.isPresent()
                        && printed.isPresent()
                        && Integer.signum(printed.get().base().compareTo(reachable.get()))
                                == (end == Column.MAX ? 1 : -1)) {
                    findings.add(finding(end, reachable.get()));
                }
            }
        }

        /** Returns one end of the clocks that keep the period, with the total of a column. */
        private Optional<Rational> bound(Column end, Column total) {
            return clocks.apply(total)
                    .flatMap(count -> time.positive(end.opposite()).map(period -> count.dividedBy(period.base())));
        }

        private Diagnostic finding(Column end, Rational reachable) {
            Optional<Rational> slowest = bound(Column.MIN, Column.TYP);
            Optional<Rational> fastest = bound(Column.MAX, Column.TYP);
            String typical = slowest.isPresent() && fastest.isPresent()
                    ? ", and typical porches only " + clock.show(slowest.get()) + " to " + clock.show(fastest.get())
                    : "";
            Diagnostic finding = time.finding(
                    end.opposite(),
                    Code.CONFLICTING_LIMITS,
                    "the " + what + " period " + time.describe(end.opposite()) + " rules out " + clock.describe(end)
                            + ": the "
                            + (end == Column.MAX
                                    ? "longest " + what + " allows at most "
                                    : "shortest " + what + " needs at least ")
                            + clock.show(reachable) + typical,
                    "check both against the datasheet; a mode is held to both");
            return clock.pointedAtBy(finding, end).about(time.key(end.opposite()) + " " + clock.key(end));
        }
    }
}
