package dev.panelgen.capture.meter;

import dev.panelgen.capture.read.Timebase;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.sequence.Tally;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Hands each interval to the rows that limit it. Times are in the file's ticks. */
public final class Meters {
    /** The time of an edge that the capture does not hold. An interval from it is no measurement. */
    public static final long NEVER = -1;

    private final Timebase timebase;
    private final Tally[][] intervals;
    private final PairTally[][] pairs;

    public Meters(List<Limit> limits, Timebase timebase) {
        this.timebase = timebase;
        intervals = new Tally[Measure.values().length][];
        pairs = new PairTally[intervals.length][];
        for (Measure measure : Measure.values()) {
            List<Limit> rows =
                    limits.stream().filter(limit -> limit.measure() == measure).toList();
            intervals[slot(measure)] = rows.stream()
                    .filter(Meters::isTimed)
                    .map(limit -> new Tally(limit, seconds(timebase.tick()), seconds(timebase.sample())))
                    .toArray(Tally[]::new);
            pairs[slot(measure)] = rows.stream()
                    .filter(limit -> !isTimed(limit))
                    .map(this::pairTally)
                    .toArray(PairTally[]::new);
        }
    }

    public boolean has(Measure measure) {
        return intervals[slot(measure)].length > 0;
    }

    /** For a frequency, takes the period. */
    public void interval(Measure measure, long from, long to) {
        if (from != NEVER) {
            for (Tally tally : intervals[slot(measure)]) {
                tally.add(to - from, from);
            }
        }
    }

    /** Takes an interval that, if the bus may pause in it, can be too short but not too long. */
    public void interval(Measure measure, long from, long to, boolean mayPause) {
        if (!mayPause) {
            interval(measure, from, to);
        } else if (from != NEVER) {
            for (Tally tally : intervals[slot(measure)]) {
                tally.addPause(to - from, from);
            }
        }
    }

    /** Takes a number of clocks or lines, which may be off by {@code doubt}, and what a row adds if it includes sync. */
    public void count(Measure measure, long count, long sync, long doubt, long start) {
        for (PairTally tally : pairs[slot(measure)]) {
            tally.add(tally.limit().includesSync() ? count + sync : count, doubt, start);
        }
    }

    public void duty(Measure measure, long high, long period, long start) {
        for (PairTally tally : pairs[slot(measure)]) {
            tally.add(high, period, start);
        }
    }

    /** The rows that were measured at least once. */
    public Stream<LimitResult> results() {
        return Stream.concat(
                Arrays.stream(intervals).flatMap(Arrays::stream).flatMap(tally -> tally.result().stream()),
                Arrays.stream(pairs).flatMap(Arrays::stream).flatMap(tally -> tally.result(timebase.tick()).stream()));
    }

    private PairTally pairTally(Limit limit) {
        Unit unit = limit.unit();
        if (unit.dimension() != Dimension.RATIO) {
            return new PairTally(
                    limit, (count, doubt) -> Reading.within(Quantity.of(count, unit), Quantity.of(doubt, unit)));
        }
        Rational sample = timebase.sample().dividedBy(timebase.tick());
        return new PairTally(
                limit,
                (high, period) -> Reading.within(
                        percent(Rational.of(high, period)), percent(sample.dividedBy(Rational.of(period)))));
    }

    @SuppressWarnings("EnumOrdinal") // An array is read for every edge, where a map would be slower.
    private static int slot(Measure measure) {
        return measure.ordinal();
    }

    private static boolean isTimed(Limit limit) {
        return limit.unit().dimension() == Dimension.TIME || limit.unit().dimension() == Dimension.FREQUENCY;
    }

    private static Quantity percent(Rational share) {
        return new Quantity(share.dividedBy(Unit.PERCENT.scale()), Unit.PERCENT);
    }

    private static Quantity seconds(Rational amount) {
        return new Quantity(amount, Unit.SECONDS);
    }
}
