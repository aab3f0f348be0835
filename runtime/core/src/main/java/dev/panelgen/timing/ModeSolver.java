package dev.panelgen.timing;

import dev.panelgen.timing.VideoMode.Axis;
import dev.panelgen.timing.rules.Breach;
import dev.panelgen.timing.rules.VideoRules;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the legal video mode nearest a frame rate. Of equally near ones it takes the most like a given mode. */
final class ModeSolver {
    /** The search ends here for a part whose row has no maximum. */
    private static final int LONGEST_PART = 512;

    private final VideoMode start;
    private final List<Limit> limits;
    private final List<Limit> clockLimits;

    ModeSolver(VideoMode start, List<Limit> limits) {
        this.start = start;
        this.limits = limits;
        clockLimits = limits.stream()
                .filter(limit -> VideoRules.dependsOnClock(limit) && !limit.isAssumed())
                .toList();
    }

    Optional<VideoMode> nearest(Frequency frameRate) {
        List<Axis> lines = axes(
                start.horizontal(),
                start::withHorizontal,
                Measure.H_FRONT_PORCH,
                Measure.H_SYNC,
                Measure.H_BACK_PORCH,
                Measure.H_PERIOD);
        List<Axis> frames = axes(
                start.vertical(),
                start::withVertical,
                Measure.V_FRONT_PORCH,
                Measure.V_SYNC,
                Measure.V_BACK_PORCH,
                Measure.V_PERIOD);
        List<VideoMode> shapes = new ArrayList<>();
        lines.forEach(line ->
                frames.forEach(frame -> shapes.add(start.withHorizontal(line).withVertical(frame))));
        shapes.sort(Comparator.comparingInt(
                mode -> distance(mode.horizontal(), start.horizontal()) + distance(mode.vertical(), start.vertical())));
        Optional<VideoMode> best = Optional.empty();
        double bestError = Double.POSITIVE_INFINITY;
        for (int i = 0; i < shapes.size() && bestError > 0; i++) {
            VideoMode mode = clocked(shapes.get(i), frameRate);
            // Only ranks the candidates: whether one is legal is decided exactly.
            double error = Math.abs((double) mode.pixelClock().hertz() / mode.clocksPerFrame() - frameRate.hertz());
            if (error < bestError && VideoRules.check(mode, limits).isEmpty()) {
                best = Optional.of(mode);
                bestError = error;
            }
        }
        return best;
    }

    /** Gives a mode the clock for the frame rate, moved as far as each row demands. */
    private VideoMode clocked(VideoMode shape, Frequency frameRate) {
        VideoMode mode =
                shape.withPixelClock(new Frequency(Math.multiplyExact(frameRate.hertz(), shape.clocksPerFrame())));
        for (Limit limit : clockLimits) {
            for (Breach breach : VideoRules.check(mode, List.of(limit))) {
                mode = mode.withPixelClock(meeting(breach, mode.pixelClock()));
            }
        }
        return mode;
    }

    private static Frequency meeting(Breach breach, Frequency clock) {
        Quantity bound = breach.bound();
        if (bound.amount().signum() <= 0) {
            return clock;
        }
        Rational ratio = breach.value().base().dividedBy(bound.base());
        Rational now = Rational.of(clock.hertz());
        Rational wanted = bound.unit().dimension() == Dimension.TIME ? now.times(ratio) : now.dividedBy(ratio);
        return new Frequency(Math.max(1, wanted.compareTo(now) > 0 ? wanted.ceiling() : wanted.floor()));
    }

    /** Returns one legal axis for each total that has any. */
    private List<Axis> axes(
            Axis usual, Function<Axis, VideoMode> mode, Measure front, Measure sync, Measure back, Measure period) {
        int active = usual.active();
        List<Integer> fronts = legal(front, mode, count -> new Axis(active, count, 0, 0));
        List<Integer> pulses = legal(sync, mode, count -> new Axis(active, 0, count, 0));
        List<Limit> backLimits = counting(back);
        Map<Integer, Axis> byOffset = new TreeMap<>();
        for (int pulse : pulses) {
            for (int porch = 0; porch <= Math.max(LONGEST_PART, usual.backPorch()); porch++) {
                Axis axis = new Axis(active, usual.frontPorch(), pulse, porch);
                Axis known = byOffset.get(axis.total());
                if ((known == null || distance(axis, usual) < distance(known, usual))
                        && VideoRules.check(mode.apply(axis), backLimits).isEmpty()) {
                    byOffset.put(axis.total(), axis);
                }
            }
        }
        Map<Integer, Axis> byTotal = new TreeMap<>();
        for (Axis offset : byOffset.values()) {
            for (int porch : fronts) {
                Axis axis = new Axis(active, porch, offset.sync(), offset.backPorch());
                byTotal.merge(
                        axis.total(),
                        axis,
                        (known, other) -> distance(other, usual) < distance(known, usual) ? other : known);
            }
        }
        List<Limit> periodLimits = counting(period);
        return byTotal.values().stream()
                .filter(axis -> VideoRules.check(mode.apply(axis), periodLimits).isEmpty())
                .toList();
    }

    private List<Integer> legal(Measure measure, Function<Axis, VideoMode> mode, IntFunction<Axis> axis) {
        List<Limit> rows = counting(measure);
        return IntStream.rangeClosed(1, LONGEST_PART)
                .filter(count ->
                        VideoRules.check(mode.apply(axis.apply(count)), rows).isEmpty())
                .boxed()
                .toList();
    }

    private List<Limit> counting(Measure measure) {
        return limits.stream()
                .filter(limit -> limit.measure() == measure && !VideoRules.dependsOnClock(limit))
                .toList();
    }

    /** The front porch is the part to change first, since the others move the picture on a panel without DE. */
    private static int distance(Axis one, Axis other) {
        return Math.abs(one.frontPorch() - other.frontPorch())
                + 2 * Math.abs(one.backPorch() - other.backPorch())
                + 3 * Math.abs(one.sync() - other.sync());
    }
}
