package dev.panelgen.timing.sequence;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.rules.Outcome;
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
                .map(side -> first(side, ticks -> !fails(side, ticks)))
                .orElse(-ENDLESS);
        firstTooLong = (isFrequency() ? least : most)
                .map(side -> first(side, ticks -> fails(side, ticks)))
                .orElse(ENDLESS);
        firstMaybeTooLong = (isFrequency() ? least : most)
                .map(side -> first(side, ticks -> side.judge(reading(ticks)) != Verdict.PASS))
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
        return Outcome.of(limit, reading(ticks)).seen(new LimitResult.Occurrence(time(start), count, violations));
    }

    private Reading reading(long ticks) {
        Quantity length = length(isFrequency() ? Math.max(1, ticks) : ticks);
        if (signed) {
            return new Reading(
                    length,
                    new Quantity(length.amount().minus(uncertainty.base()), Unit.SECONDS),
                    Optional.of(new Quantity(length.amount().plus(uncertainty.base()), Unit.SECONDS)));
        }
        Reading reading = Reading.within(length, uncertainty);
        return isFrequency() ? frequencyOf(reading) : reading;
    }

    private static Reading frequencyOf(Reading period) {
        return new Reading(
                hertz(period.value()),
                period.greatest().map(Tally::hertz).orElse(Quantity.of(0, Unit.HERTZ)),
                Optional.of(period.least())
                        .filter(least -> least.amount().signum() > 0)
                        .map(Tally::hertz));
    }

    private static Quantity hertz(Quantity period) {
        return new Quantity(Rational.ONE.dividedBy(period.in(Unit.SECONDS).amount()), Unit.HERTZ);
    }

    /** Undoes a file's rounding of samples to ticks: at 24 MHz, 416 and 417 ticks of 100 ps are both one sample. */
    private Quantity length(long ticks) {
        if (uncertainty.base().compareTo(tick.base()) <= 0) {
            return time(ticks);
        }
        Rational sample = uncertainty.base().dividedBy(tick.base());
        long samples = Rational.of(ticks + 1).dividedBy(sample).ceiling() - 1;
        Rational whole = sample.times(Rational.of(samples));
        boolean rounded = whole.compareTo(Rational.of(ticks - 1)) > 0;
        return rounded ? new Quantity(whole.times(tick.base()), Unit.SECONDS) : time(ticks);
    }

    private Quantity time(long ticks) {
        return new Quantity(tick.base().times(Rational.of(ticks)), Unit.SECONDS);
    }

    private long ticks(Rational seconds) {
        Rational count = seconds.dividedBy(tick.base());
        return count.compareTo(Rational.of(ENDLESS)) > 0
                ? ENDLESS
                : count.compareTo(Rational.of(-ENDLESS)) < 0 ? -ENDLESS : count.floor();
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

    /** A verdict can change only within the uncertainty of a row's one bound, so the search stays there. */
    private long first(Limit side, LongPredicate holdsFromThereOn) {
        Rational bound = side.minimum().or(side::maximum).orElseThrow().base();
        if (isFrequency() && bound.signum() == 0) {
            return ENDLESS;
        }
        Rational seconds = isFrequency() ? Rational.ONE.dividedBy(bound) : bound;
        long low = Math.max(signed ? -ENDLESS : 0, ticks(seconds.minus(uncertainty.base())) - 2);
        long high = ticks(seconds.plus(uncertainty.base())) + 3;
        if (holdsFromThereOn.test(low)) {
            return -ENDLESS;
        }
        if (!holdsFromThereOn.test(high)) {
            return ENDLESS;
        }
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
