package dev.panelgen.spec.consistency;

import static dev.panelgen.timing.Measure.I2C_CLOCK;
import static dev.panelgen.timing.Measure.I2C_HIGH;
import static dev.panelgen.timing.Measure.I2C_LOW;
import static dev.panelgen.timing.Measure.PARALLEL_MEMORY_READ_HIGH;
import static dev.panelgen.timing.Measure.PARALLEL_MEMORY_READ_LOW;
import static dev.panelgen.timing.Measure.PARALLEL_MEMORY_READ_PERIOD;
import static dev.panelgen.timing.Measure.PARALLEL_READ_HIGH;
import static dev.panelgen.timing.Measure.PARALLEL_READ_LOW;
import static dev.panelgen.timing.Measure.PARALLEL_READ_PERIOD;
import static dev.panelgen.timing.Measure.PARALLEL_WRITE_HIGH;
import static dev.panelgen.timing.Measure.PARALLEL_WRITE_LOW;
import static dev.panelgen.timing.Measure.PARALLEL_WRITE_PERIOD;
import static dev.panelgen.timing.Measure.PIXEL_CLOCK;
import static dev.panelgen.timing.Measure.PIXEL_PERIOD;
import static dev.panelgen.timing.Measure.SPI_CLOCK;
import static dev.panelgen.timing.Measure.SPI_HIGH;
import static dev.panelgen.timing.Measure.SPI_LOW;
import static dev.panelgen.timing.Measure.SPI_PERIOD;
import static dev.panelgen.timing.Measure.SPI_READ_HIGH;
import static dev.panelgen.timing.Measure.SPI_READ_LOW;
import static dev.panelgen.timing.Measure.SPI_READ_PERIOD;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds a clock's frequency against its period, and a cycle against its high and low times. */
final class Cycles {
    private static final Map<Measure, Measure> CLOCK_OF_PERIOD =
            Map.of(PIXEL_PERIOD, PIXEL_CLOCK, SPI_PERIOD, SPI_CLOCK);

    private static final Map<Measure, List<Measure>> HALVES = Map.of(
            SPI_PERIOD, List.of(SPI_HIGH, SPI_LOW),
            SPI_CLOCK, List.of(SPI_HIGH, SPI_LOW),
            SPI_READ_PERIOD, List.of(SPI_READ_HIGH, SPI_READ_LOW),
            PARALLEL_WRITE_PERIOD, List.of(PARALLEL_WRITE_HIGH, PARALLEL_WRITE_LOW),
            PARALLEL_READ_PERIOD, List.of(PARALLEL_READ_HIGH, PARALLEL_READ_LOW),
            PARALLEL_MEMORY_READ_PERIOD, List.of(PARALLEL_MEMORY_READ_HIGH, PARALLEL_MEMORY_READ_LOW),
            I2C_CLOCK, List.of(I2C_HIGH, I2C_LOW));

    /** Each cycle is looked up among all rows. No datasheet has this many, and the time must not grow with a square. */
    private static final int MOST_CYCLES = 100;

    private Cycles() {}

    static void check(List<Entry> entries, Findings findings) {
        entries.stream()
                .filter(entry -> CLOCK_OF_PERIOD.containsKey(entry.measure()))
                .limit(MOST_CYCLES)
                .forEach(period -> entries.stream()
                        .filter(clock -> clock.measure() == CLOCK_OF_PERIOD.get(period.measure()))
                        .filter(period::holdsWith)
                        .findFirst()
                        .ifPresent(clock -> checkPeriod(period, clock, findings)));
        entries.stream()
                .filter(entry -> HALVES.containsKey(entry.measure()))
                .limit(MOST_CYCLES)
                .forEach(cycle -> checkHalves(cycle, findings));
    }

    private static void checkPeriod(Entry period, Entry clock, Findings findings) {
        for (Column column : Column.values()) {
            Optional<Rational> seconds =
                    clock.positive(column.opposite()).map(hertz -> Rational.ONE.dividedBy(hertz.base()));
            if (seconds.isPresent() && period.cell(column).isPresent() && !period.agrees(column, seconds.get())) {
                Diagnostic finding = period.finding(
                        column,
                        Code.PERIOD_MISMATCH,
                        period.describe(column) + " is not the period of " + clock.describe(column.opposite())
                                + ", which is " + period.show(seconds.get()),
                        "check both rows and their units against the datasheet");
                findings.add(clock.pointedAtBy(finding, column.opposite())
                        .about(period.key(column) + " " + clock.key(column.opposite())));
            }
        }
    }

    private static void checkHalves(Entry cycle, Findings findings) {
        boolean isClock = cycle.dimension() == Dimension.FREQUENCY;
        Column fastest = isClock ? Column.MAX : Column.MIN;
        Optional<Rational> shortest =
                cycle.positive(fastest).map(Quantity::base).map(base -> isClock ? Rational.ONE.dividedBy(base) : base);
        List<Entry> beside =
                Entry.of(cycle.table()).stream().filter(cycle::holdsWith).toList();
        List<Entry> halves = HALVES.getOrDefault(cycle.measure(), List.of()).stream()
                .flatMap(half -> Entry.find(beside, half, Dimension.TIME).stream())
                .filter(half -> half.cell(Column.MIN).isPresent())
                .toList();
        Rational sum = halves.stream()
                .map(half -> half.cell(Column.MIN).orElseThrow().base())
                .reduce(Rational.ZERO, Rational::plus);
        if (halves.size() == 2 && shortest.isPresent() && sum.compareTo(shortest.get()) > 0) {
            Entry high = halves.get(0);
            Entry low = halves.get(1);
            Diagnostic finding = cycle.finding(
                    fastest,
                    Code.CONFLICTING_LIMITS,
                    cycle.describe(fastest) + " cannot be reached: " + high.describe(Column.MIN) + " and "
                            + low.describe(Column.MIN) + " make a cycle of " + high.show(sum),
                    "check the three rows against the datasheet; a host is held to all");
            findings.add(finding.about(cycle.key(fastest) + " " + high.key(Column.MIN) + " " + low.key(Column.MIN)));
        }
    }
}
