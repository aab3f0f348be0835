package dev.panelgen.timing;

import dev.panelgen.timing.rules.Outcome;
import dev.panelgen.units.Quantity;
import java.util.Optional;

/** One line of a report: a limit, and what became of it. Its text is that line. */
public sealed interface LimitResult permits Outcome {
    /** {@return the row, with its source} */
    Limit limit();

    /** {@return the row's symbol, as printed} */
    default String symbol() {
        return limit().symbol();
    }

    /** {@return whether the limit is met} */
    Verdict verdict();

    /** {@return the value with its uncertainty, unless there is none} */
    Optional<Reading> reading();

    /** {@return the value in the row's unit, unless there is none} */
    default Optional<Quantity> value() {
        return reading().map(found -> found.value().in(limit().unit()));
    }

    /** {@return how far the value is from the nearer bound; negative if it is outside} */
    default Optional<Quantity> margin() {
        return value().flatMap(limit()::margin);
    }

    /** {@return why the limit was not measured or was waived; otherwise mostly empty} */
    String reason();

    /** {@return when and how often, for a limit that was watched in a capture or a running program} */
    Optional<Occurrence> occurrence();

    /**
     * When the worst case happened, and how often.
     *
     * @param time when the worst case began, from the start of the capture or the program
     * @param count how often the limit was measured
     * @param violations how many of those surely broke it
     */
    record Occurrence(Quantity time, long count, long violations) {}
}
