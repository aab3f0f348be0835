package dev.panelgen.timing;

import java.util.List;

/**
 * A verdict on every limit that applies. Its text is a table with a line for each.
 *
 * @param title the module, and what was checked
 * @param results in the order of the datasheets' tables
 */
public record TimingReport(String title, List<LimitResult> results) {
    /** Copies the list. */
    public TimingReport {
        results = List.copyOf(results);
    }

    /** {@return whether no limit is broken, other than waived ones} */
    public boolean passed() {
        return failures().isEmpty();
    }

    /** {@return the limits that are broken and not waived} */
    public List<LimitResult> failures() {
        return results(Verdict.FAIL);
    }

    /** {@return the results with that verdict} */
    public List<LimitResult> results(Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).toList();
    }

    /** {@return the results of a symbol, which datasheets may print in several tables} */
    public List<LimitResult> results(String symbol) {
        return results.stream().filter(result -> result.symbol().equals(symbol)).toList();
    }

    /** {@return the title, a line for each limit, and the counts} */
    @Override
    public String toString() {
        return ReportText.table(this);
    }
}
