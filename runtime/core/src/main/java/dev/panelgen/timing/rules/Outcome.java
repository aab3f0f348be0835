package dev.panelgen.timing.rules;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.LimitResult.Occurrence;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.Verdict;
import java.util.Optional;

/** The one kind of {@link LimitResult}, and the ways to make one. */
public record Outcome(
        Limit limit, Verdict verdict, Optional<Reading> reading, String reason, Optional<Occurrence> occurrence)
        implements LimitResult {
    /** {@return the result of holding a value against a limit} */
    public static Outcome of(Limit limit, Reading reading) {
        Verdict verdict = limit.judge(reading);
        String reason = verdict == Verdict.NOT_MEASURED
                ? "the row has no minimum or maximum"
                : verdict == Verdict.INCONCLUSIVE && limit.isAssumed() ? "the limit is only assumed" : "";
        return new Outcome(limit, verdict, Optional.of(reading), reason, Optional.empty());
    }

    /** {@return the result of a limit for which there is no value} */
    public static Outcome notMeasured(Limit limit, String reason) {
        return new Outcome(limit, Verdict.NOT_MEASURED, Optional.empty(), reason, Optional.empty());
    }

    /** {@return this result as the worst of several that were seen} */
    public Outcome seen(Occurrence when) {
        return new Outcome(limit, verdict, reading, reason, Optional.of(when));
    }

    /** {@return this result, waived for that reason if it is a failure} */
    public Outcome waived(String why) {
        return verdict == Verdict.FAIL ? new Outcome(limit, Verdict.WAIVED, reading, why, occurrence) : this;
    }

    @Override
    public String toString() {
        return ReportText.line(this);
    }
}
