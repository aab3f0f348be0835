package dev.panelgen.timing;

import dev.panelgen.timing.rules.Report;
import java.util.List;

/** A verdict on every limit that applies. Its text is a table: the title, a line for each limit, and the counts. */
public sealed interface TimingReport permits Report {
    /** {@return the module, and what was checked} */
    String title();

    /** {@return all results, in the order of the datasheets' tables} */
    List<LimitResult> results();

    /** {@return the results with that verdict} */
    default List<LimitResult> results(Verdict verdict) {
        return results().stream().filter(result -> result.verdict() == verdict).toList();
    }

    /** {@return the results of a symbol, which datasheets may print in several tables} */
    default List<LimitResult> results(String symbol) {
        return results().stream()
                .filter(result -> result.symbol().equals(symbol))
                .toList();
    }

    /** {@return the limits that are broken and not waived} */
    default List<LimitResult> failures() {
        return results(Verdict.FAIL);
    }

    /** {@return whether no limit is broken, other than waived ones} */
    default boolean passed() {
        return failures().isEmpty();
    }
}
