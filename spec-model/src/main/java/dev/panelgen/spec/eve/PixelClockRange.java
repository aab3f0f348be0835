package dev.panelgen.spec.eve;

import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The pixel clocks that a panel's tables allow, in hertz. Where several rows limit them, the strictest decides.
 *
 * @param rows the rows that give a pixel clock or its period
 */
record PixelClockRange(List<Row> rows, Optional<Rational> min, Optional<Rational> typical, Optional<Rational> max) {
    static PixelClockRange of(List<Table> tables) {
        List<Row> rows = tables.stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> (row.is(Measure.PIXEL_CLOCK) && row.unit().dimension() == Dimension.FREQUENCY)
                        || (row.is(Measure.PIXEL_PERIOD) && row.unit().dimension() == Dimension.TIME))
                .filter(row -> Stream.of(row.minimum(), row.typical(), row.maximum())
                        .anyMatch(cell -> hertz(cell).isPresent()))
                // A printed period is rounded, so a typical frequency goes before it.
                .sorted(Comparator.comparing(row -> row.is(Measure.PIXEL_PERIOD)))
                .toList();
        Optional<Rational> min = cells(rows, Row::minimum, Row::maximum).max(Comparator.naturalOrder());
        Optional<Rational> max = cells(rows, Row::maximum, Row::minimum).min(Comparator.naturalOrder());
        return new PixelClockRange(
                rows, min, cells(rows, Row::typical, Row::typical).findFirst(), max);
    }

    private static Stream<Rational> cells(
            List<Row> rows, Function<Row, Optional<Quantity>> ofClock, Function<Row, Optional<Quantity>> ofPeriod) {
        return rows.stream()
                .flatMap(row -> hertz((row.is(Measure.PIXEL_CLOCK) ? ofClock : ofPeriod).apply(row)).stream());
    }

    private static Optional<Rational> hertz(Optional<Quantity> cell) {
        return cell.filter(value -> value.amount().signum() > 0)
                .map(value -> value.unit().dimension() == Dimension.TIME
                        ? Rational.ONE.dividedBy(value.base())
                        : value.base());
    }

    /** Returns how far a clock is from the typical one, or else from the middle of the range or its only end. */
    Rational distance(Rational clock) {
        List<Rational> ends = Stream.of(min, max).flatMap(Optional::stream).toList();
        Rational target = typical.orElseGet(
                () -> ends.stream().reduce(Rational.ZERO, Rational::plus).dividedBy(Rational.of(ends.size())));
        return clock.compareTo(target) < 0 ? target.minus(clock) : clock.minus(target);
    }

    /** Returns how far a clock is outside the range; zero if it is inside. */
    Rational excess(Rational clock) {
        return min.filter(least -> clock.compareTo(least) < 0)
                .map(least -> least.minus(clock))
                .or(() -> max.filter(most -> clock.compareTo(most) > 0).map(clock::minus))
                .orElse(Rational.ZERO);
    }

    @Override
    public String toString() {
        return min.isPresent() && max.isPresent()
                ? megahertz(min.get()) + " to " + megahertz(max.get()) + " MHz"
                : min.map(least -> "at least " + megahertz(least))
                                .or(() -> max.map(most -> "at most " + megahertz(most)))
                                .orElse("any")
                        + " MHz";
    }

    private static String megahertz(Rational hertz) {
        return hertz.dividedBy(Rational.of(1_000_000))
                .toDecimal(4)
                .stripTrailingZeros()
                .toPlainString();
    }
}
