package dev.panelgen.spec.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the findings of one run. Checks report here and carry on. */
public final class Findings {
    /** Beyond this a file is not a spec with mistakes but something else, and the list would only fill memory. */
    private static final int MOST = 1_000;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private int errors;

    /** Adds a finding, unless it is there already. */
    public void add(Diagnostic diagnostic) {
        if (diagnostic.isError()) {
            errors++;
        }
        // Errors have their own allowance, so that no number of warnings can hide them.
        if (diagnostic.isError() ? errors <= MOST : found.size() < MOST) {
            found.add(diagnostic);
        }
    }

    /** Adds a finding at a place. */
    public void add(Position position, Code code, String message, String fix) {
        add(Diagnostic.at(position, code, message, fix));
    }

    /** Adds a finding whose advice takes a search, which is spared where the finding would not be listed. */
    public void add(Position position, Code code, String message, Supplier<String> fix) {
        boolean listed = code.severity() == Severity.ERROR ? errors < MOST : found.size() < MOST;
        add(position, code, message, listed ? fix.get() : "");
    }

    /** Counts an error that is listed with another file's findings, so that no model is built on it. */
    public void noteErrorElsewhere() {
        errors++;
    }

    /** {@return how often an error was reported; comparing two counts tells whether a step went wrong} */
    public int errorCount() {
        return errors;
    }

    /** {@return whether any finding is an error} */
    public boolean hasErrors() {
        return errors > 0;
    }

    /** {@return the findings by file, line and column} */
    public List<Diagnostic> sorted() {
        List<Diagnostic> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparing((Diagnostic finding) ->
                        finding.position().map(place -> place.file().name()).orElse(""))
                .thenComparing(finding -> finding.position().map(Position::line).orElse(0))
                .thenComparing(
                        finding -> finding.position().map(Position::column).orElse(0)));
        return List.copyOf(sorted);
    }
}
