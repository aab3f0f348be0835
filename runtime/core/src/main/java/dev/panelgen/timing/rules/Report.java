package dev.panelgen.timing.rules;

import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import java.util.List;
import java.util.function.Predicate;

/** The one kind of {@link TimingReport}. */
public record Report(String title, List<LimitResult> results) implements TimingReport {
    /** Copies the list. */
    public Report {
        results = List.copyOf(results);
    }

    /** {@return a report in which some results have no verdict, for that reason} */
    public static TimingReport withdraw(TimingReport report, Predicate<LimitResult> which, String reason) {
        return new Report(
                report.title(),
                report.results().stream()
                        .map(result -> which.test(result) && result.verdict() != Verdict.NOT_MEASURED
                                ? Outcome.notMeasured(result.limit(), reason)
                                : result)
                        .toList());
    }

    @Override
    public String toString() {
        return ReportText.table(this);
    }
}
