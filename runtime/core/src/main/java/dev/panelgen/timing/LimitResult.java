package dev.panelgen.timing;

import dev.panelgen.units.Quantity;
import java.util.Optional;

/** One line of a report: a limit, and what became of it. */
public final class LimitResult {
    private final Limit limit;
    private final Verdict verdict;
    private final Optional<Reading> reading;
    private final String reason;
    private final Optional<Occurrence> occurrence;

    private LimitResult(
            Limit limit, Verdict verdict, Optional<Reading> reading, String reason, Optional<Occurrence> occurrence) {
        this.limit = limit;
        this.verdict = verdict;
        this.reading = reading;
        this.reason = reason;
        this.occurrence = occurrence;
    }

    /** {@return the result of holding a value against a limit} */
    public static LimitResult of(Limit limit, Reading reading) {
        Verdict verdict = limit.judge(reading);
        String reason = verdict == Verdict.NOT_MEASURED
                ? "the row has no minimum or maximum"
                : verdict == Verdict.INCONCLUSIVE && limit.isAssumed() ? "the limit is only assumed" : "";
        return new LimitResult(limit, verdict, Optional.of(reading), reason, Optional.empty());
    }

    /** {@return the result of a limit for which there is no value} */
    public static LimitResult notMeasured(Limit limit, String reason) {
        return new LimitResult(limit, Verdict.NOT_MEASURED, Optional.empty(), reason, Optional.empty());
    }

    /** {@return this result as the worst of several that were seen} */
    public LimitResult seen(Occurrence when) {
        return new LimitResult(limit, verdict, reading, reason, Optional.of(when));
    }

    /** {@return this result, waived for that reason if it is a failure} */
    public LimitResult waived(String why) {
        return verdict == Verdict.FAIL ? new LimitResult(limit, Verdict.WAIVED, reading, why, occurrence) : this;
    }

    /** {@return the row, with its source} */
    public Limit limit() {
        return limit;
    }

    /** {@return the row's symbol, as printed} */
    public String symbol() {
        return limit.symbol();
    }

    /** {@return whether the limit is met} */
    public Verdict verdict() {
        return verdict;
    }

    /** {@return the value with its uncertainty, unless there is none} */
    public Optional<Reading> reading() {
        return reading;
    }

    /** {@return the value in the row's unit, unless there is none} */
    public Optional<Quantity> value() {
        return reading.map(found -> found.value().in(limit.unit()));
    }

    /** {@return how far the value is from the nearer bound; negative if it is outside} */
    public Optional<Quantity> margin() {
        return value().flatMap(limit::margin);
    }

    /** {@return why the limit was not measured or was waived; otherwise mostly empty} */
    public String reason() {
        return reason;
    }

    /** {@return when and how often, for a limit that was watched in a capture or a running program} */
    public Optional<Occurrence> occurrence() {
        return occurrence;
    }

    /** {@return its line of the report} */
    @Override
    public String toString() {
        return ReportText.line(this);
    }

    /**
     * When the worst case happened, and how often.
     *
     * @param time when the worst case began, from the start of the capture or the program
     * @param count how often the limit was measured
     * @param violations how many of those surely broke it
     */
    public record Occurrence(Quantity time, long count, long violations) {}
}
