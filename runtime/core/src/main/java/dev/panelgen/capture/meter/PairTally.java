package dev.panelgen.capture.meter;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.rules.Outcome;
import dev.panelgen.timing.sequence.Tally;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the worst of values that two numbers decide. Video repeats itself, so each pair is judged once. */
final class PairTally {
    private static final int REMEMBERED = 1 << 10;

    interface Formula {
        Reading of(long first, long second);
    }

    private record Judged(long first, long second, boolean broken) {}

    private final Limit limit;
    private final Formula formula;
    private final @Nullable Judged[] judged = new Judged[REMEMBERED];
    private @Nullable Outcome worst;
    private long worstAt;
    private long count;
    private long violations;

    PairTally(Limit limit, Formula formula) {
        this.limit = limit;
        this.formula = formula;
    }

    Limit limit() {
        return limit;
    }

    void add(long first, long second, long start) {
        int slot = (int) (((first * 8191 + second) * 0x9E3779B97F4A7C15L) >>> 32) & (REMEMBERED - 1);
        Judged pair = judged[slot];
        if (pair == null || pair.first() != first || pair.second() != second) {
            Outcome result = Outcome.of(limit, formula.of(first, second));
            if (worst == null || Tally.WORST_FIRST.compare(result, worst) < 0) {
                worst = result;
                worstAt = start;
            }
            pair = new Judged(first, second, result.verdict() == Verdict.FAIL);
            judged[slot] = pair;
        }
        count++;
        violations += pair.broken() ? 1 : 0;
    }

    Optional<LimitResult> result(Rational tick) {
        Quantity time = new Quantity(tick.times(Rational.of(worstAt)), Unit.SECONDS);
        return Optional.ofNullable(worst).map(found -> found.seen(new LimitResult.Occurrence(time, count, violations)));
    }
}
