package dev.panelgen.timing.rules;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out reports. Each cell carries its own label, so that a line found by grep needs no heading. */
final class ReportText {
    private static final int DIGITS = 5;
    private static final int MOST_DIGITS = 15;
    /** Symbol, verdict, measure, value, limit and margin. Source and remarks follow unaligned. */
    private static final int ALIGNED = 6;

    private ReportText() {}

    static String line(LimitResult result) {
        return String.join("  ", cells(result));
    }

    static String table(TimingReport report) {
        List<List<String>> rows =
                report.results().stream().map(ReportText::cells).toList();
        int[] widths = new int[ALIGNED];
        for (List<String> row : rows) {
            for (int i = 0; i < ALIGNED; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder(report.title()).append('\n');
        for (List<String> row : rows) {
            for (int i = 0; i < ALIGNED; i++) {
                text.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            text.append(String.join("  ", row.subList(ALIGNED, row.size()))).append('\n');
        }
        return text.append(
                        rows.size() + " limits: " + report.results(Verdict.PASS).size() + " met, "
                                + report.failures().size() + " broken, "
                                + report.results(Verdict.WAIVED).size() + " waived, "
                                + report.results(Verdict.INCONCLUSIVE).size() + " in doubt, "
                                + report.results(Verdict.NOT_MEASURED).size() + " without a value\n")
                .toString();
    }

    private static List<String> cells(LimitResult result) {
        Limit limit = result.limit();
        List<String> cells = new ArrayList<>();
        cells.add(limit.symbol());
        cells.add(result.verdict().toString());
        cells.add(limit.measure().toString());
        cells.add(result.reading().map(reading -> value(reading, limit)).orElse("-"));
        cells.add(bounds(limit));
        cells.add(result.margin()
                .map(margin -> "margin " + (margin.amount().signum() > 0 ? "+" : "") + rounded(margin))
                .orElse("-"));
        cells.add("(" + (limit.isAssumed() ? "assumed; " : "") + limit.source() + ")");
        result.occurrence()
                .ifPresent(seen -> cells.add("worst at " + seen.time().in(Unit.MILLISECONDS) + ", outside in "
                        + seen.violations() + " of " + seen.count()));
        if (!result.reason().isEmpty()) {
            cells.add(result.reason());
        }
        return cells;
    }

    private static String value(Reading reading, Limit limit) {
        Unit unit = limit.unit();
        String value = distinct(reading.value().in(unit), limit);
        return reading.isExact()
                ? value
                : value + " ["
                        + digits(reading.least().in(unit).amount(), DIGITS).toPlainString() + " to "
                        + reading.greatest()
                                .map(most ->
                                        digits(most.in(unit).amount(), DIGITS).toPlainString())
                                .orElse("any")
                        + "]";
    }

    /** Rounds a value, but never onto a bound that it differs from. */
    private static String distinct(Quantity value, Limit limit) {
        for (int count = DIGITS; ; count++) {
            BigDecimal shown = digits(value.amount(), count);
            Optional<Integer> side = side(new Quantity(Rational.of(shown), value.unit()), limit);
            if (count == MOST_DIGITS || side.equals(side(value, limit))) {
                return shown.toPlainString() + " " + value.unit().symbol();
            }
        }
    }

    private static Optional<Integer> side(Quantity value, Limit limit) {
        return limit.margin(value).map(margin -> margin.amount().signum());
    }

    private static String bounds(Limit limit) {
        List<String> cells = new ArrayList<>();
        limit.minimum().ifPresent(least -> cells.add("min " + least));
        limit.maximum().ifPresent(most -> cells.add("max " + most));
        if (cells.isEmpty()) {
            cells.add(limit.typical()
                    .map(typical -> (limit.margin(typical).isPresent() ? "exactly " : "typ ") + typical)
                    .orElse("-"));
        }
        return String.join(", ", cells)
                + limit.syncMode().map(mode -> " in " + mode + " mode").orElse("");
    }

    private static String rounded(Quantity value) {
        return digits(value.amount(), DIGITS - 1).toPlainString() + " "
                + value.unit().symbol();
    }

    private static BigDecimal digits(Rational amount, int count) {
        return amount.toDecimal(count).stripTrailingZeros();
    }
}
