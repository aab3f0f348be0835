package dev.panelgen.timing.rules;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.Verdict;
import dev.panelgen.units.Quantity;
import java.util.Optional;

/**
 * A value outside a limit.
 *
 * @param limit the row
 * @param value what was found, in the row's unit
 * @param bound the cell that it passes
 */
public record Breach(Limit limit, Quantity value, Quantity bound) {
    /** {@return the breach, if an exact value fails a limit} */
    public static Optional<Breach> of(Limit limit, Quantity value) {
        return limit.judge(Reading.exact(value)) == Verdict.FAIL
                ? Optional.of(ofFailure(limit, value))
                : Optional.empty();
    }

    /** {@return the breach of a value that is known to fail} */
    public static Breach ofFailure(Limit limit, Quantity value) {
        Quantity bound = limit.minimum()
                .filter(least -> value.compareTo(least) < 0)
                .or(limit::maximum)
                .or(limit::typical)
                .orElseThrow();
        return new Breach(limit, value.in(limit.unit()), bound);
    }

    /** {@return the symbol, the value, the bound and the source, as a clause} */
    @Override
    public String toString() {
        boolean low = value.compareTo(bound) < 0;
        String relation = (low ? limit.minimum() : limit.maximum()).isEmpty()
                ? "but must be "
                : low ? "below its minimum of " : "above its maximum of ";
        return limit.symbol() + " is " + value + (limit.includesSync() ? " with the sync pulse, " : ", ") + relation
                + bound + " (" + limit.source() + ")";
    }
}
