package dev.panelgen.timing.sequence;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.Verdict;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/** Keeps the worst of any number of intervals for one limit, in whole ticks and without allocating. */
public final class Tally {
    /** Orders results by their verdict, and then by their margin. */
    public static final Comparator<LimitResult> WORST_FIRST = Comparator.comparing(
                    (LimitResult result) -> result.verdict() != Verdict.FAIL)
            .thenComparing(result -> result.verdict() != Verdict.INCONCLUSIVE)
            .thenComparing(result -> result.margin().map(Quantity::amount).orElse(Rational.ZERO));

    private static final long ENDLESS = Long.MAX_VALUE / 2;

    private final Limit limit;
    private final Quantity tick;
    private final Quantity uncertainty;
    private final long firstLegal;
    private final long firstTooLong;
    private final long firstMaybeTooLong;
    private final boolean signed;
    private long shortest = Long.MAX_VALUE;
    private long shortestAt;
    private long longest = Long.MIN_VALUE;
    private long longestAt;
    private long count;
    private long violations;

    /** Takes a row of times, or of frequencies whose periods are added, and how far an interval may be off. */
    public Tally(Limit limit, Quantity tick, Quantity uncertainty) {
        this.limit = limit;
        this.tick = tick;
        this.uncertainty = uncertainty;
        // Edges on two lines may come in the wrong order, even within one sample.
        signed = limit.measure().toString().matches(".*-(setup|hold)");
        // The thresholds are found by asking the limit, so that counts and verdicts cannot disagree.
        Optional<Limit> least = limit.minimum().map(bound -> bare().min(bound));
        Optional<Limit> most = limit.maximum().map(bound -> bare().max(bound));
        firstLegal = (isFrequency() ? most : least)
                .map(side -> first(ticks -> !fails(side, ticks)))
                .orElse(-ENDLESS);
        firstTooLong = (isFrequency() ? least : most)
                .map(side -> first(ticks -> fails(side, ticks)))
                .orElse(ENDLESS);
        firstMaybeTooLong = (isFrequency() ? least : most)
                .map(side -> first(ticks -> side.judge(reading(ticks)) != Verdict.PASS))
                .orElse(ENDLESS);
    }

    /** {@return the row} */
    public Limit limit() {
        return limit;
    }

    /** {@return whether an interval, which is noted with the time at which it began, surely breaks the limit} */
    public boolean add(long ticks, long start) {
        if (ticks > longest) {
            longest = ticks;
            longestAt = start;
        }
        return note(ticks, start);
    }

    /** Notes an interval in which the bus may pause, so that it can be too short but never too long. */
    public void addPause(long ticks, long start) {
        if (ticks < firstMaybeTooLong) {
            note(ticks, start);
        }
    }

    private boolean note(long ticks, long start) {
        count++;
        if (ticks < shortest) {
            shortest = ticks;
            shortestAt = start;
        }
        boolean broken = ticks < firstLegal || ticks >= firstTooLong;
        if (broken) {
            violations++;
        }
        return broken;
    }

    /** {@return the worst case, unless nothing was added} */
    public Optional<LimitResult> result() {
        return count == 0
                ? Optional.empty()
                : Stream.of(
                                result(shortest, shortestAt),
                                longest < shortest ? result(shortest, shortestAt) : result(longest, longestAt))
                        .min(WORST_FIRST);
    }

    private LimitResult result(long ticks, long start) {
        return LimitResult.of(limit, reading(ticks)).seen(new LimitResult.Occurrence(time(start), count, violations));
    }

    private Reading reading(long ticks) {
        if (signed) {
            Rational value = time(ticks).amount();
            return new Reading(
                    time(ticks),
                    new Quantity(value.minus(uncertainty.base()), Unit.SECONDS),
                    Optional.of(new Quantity(value.plus(uncertainty.base()), Unit.SECONDS)));
        }
        return isFrequency()
                ? Reading.within(time(Math.max(1, ticks)), uncertainty).toFrequency()
                : Reading.within(time(ticks), uncertainty);
    }

    private Quantity time(long ticks) {
        return new Quantity(tick.base().times(Rational.of(ticks)), Unit.SECONDS);
    }

    private boolean isFrequency() {
        return limit.unit().dimension() == Dimension.FREQUENCY;
    }

    private Limit bare() {
        Limit bare = Limit.of(limit.symbol(), limit.measure(), limit.unit(), limit.source());
        return limit.isAssumed() ? bare.assumed() : bare;
    }

    private boolean fails(Limit side, long ticks) {
        return side.judge(reading(ticks)) == Verdict.FAIL;
    }

    private long first(LongPredicate holdsFromThereOn) {
        long low = signed ? 1 - ENDLESS : 0;
        long high = ENDLESS;
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (holdsFromThereOn.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
