package dev.panelgen.timing.rules;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds a video mode against a datasheet's rows, in exact arithmetic. Specs, drivers and virtual panels all ask here. */
public final class VideoRules {
    private static final Set<Measure> COUNTS = EnumSet.range(Measure.H_PERIOD, Measure.V_SYNC);

    private VideoRules() {}

    /** {@return the printed rows that the mode breaks, in their order} Rows that a mode does not decide are skipped. */
    public static List<Breach> check(VideoMode mode, List<Limit> limits) {
        return limits.stream()
                .flatMap(limit -> valueOf(mode, limit).flatMap(value -> Breach.of(limit, value)).stream())
                .toList();
    }

    /** {@return what the mode makes of a row, in the row's unit; empty if a mode does not decide it} */
    public static Optional<Quantity> valueOf(VideoMode mode, Limit limit) {
        if (limit.syncMode().filter(only -> only != mode.syncMode()).isPresent()) {
            return Optional.empty();
        }
        VideoMode.Axis line = mode.horizontal();
        VideoMode.Axis frame = mode.vertical();
        boolean inTime = limit.unit().dimension() == Dimension.TIME;
        Quantity value = switch (limit.measure()) {
            case PIXEL_CLOCK -> mode.pixelClock().toQuantity();
            case PIXEL_PERIOD -> mode.pixelClock().period();
            case H_PERIOD -> inTime ? mode.linePeriod() : clocks(line.total());
            case H_ACTIVE -> clocks(line.active());
            case H_FRONT_PORCH -> clocks(line.frontPorch());
            case H_SYNC -> clocks(line.sync());
            case H_BACK_PORCH -> clocks(backPorch(line, limit));
            case V_PERIOD -> inTime ? mode.framePeriod() : lines(frame.total());
            case V_ACTIVE -> lines(frame.active());
            case V_FRONT_PORCH -> lines(frame.frontPorch());
            case V_SYNC -> lines(frame.sync());
            case V_BACK_PORCH -> lines(backPorch(frame, limit));
            default -> null;
        };
        return Optional.ofNullable(value).map(found -> found.in(limit.unit()));
    }

    /** {@return whether a mode decides a row} */
    public static boolean decides(Limit limit) {
        return dependsOnClock(limit) || COUNTS.contains(limit.measure());
    }

    /** {@return whether the pixel clock changes what a mode makes of a row} */
    public static boolean dependsOnClock(Limit limit) {
        return limit.measure() == Measure.PIXEL_CLOCK
                || limit.measure() == Measure.PIXEL_PERIOD
                || (COUNTS.contains(limit.measure()) && limit.unit().dimension() == Dimension.TIME);
    }

    private static int backPorch(VideoMode.Axis axis, Limit limit) {
        return limit.includesSync() ? axis.backPorchIncludingSync() : axis.backPorch();
    }

    private static Quantity clocks(int count) {
        return Quantity.of(count, Unit.PIXEL_CLOCKS);
    }

    private static Quantity lines(int count) {
        return Quantity.of(count, Unit.LINES);
    }
}
