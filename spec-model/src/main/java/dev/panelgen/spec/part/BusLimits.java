package dev.panelgen.spec.part;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.Strobe;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Source;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds in a module's and its controller's tables how fast a bus may run. The strictest row decides. */
public final class BusLimits {
    private static final String SILENT = "no table limits it";

    // Where the tables are silent, rates so slow that any chip of this kind should follow them.
    private static final Frequency ASSUMED_WRITE_CLOCK = Frequency.ofMegahertz(4);
    private static final Frequency ASSUMED_READ_CLOCK = Frequency.ofMegahertz(2);
    private static final Strobe ASSUMED_STROBE = new Strobe(Duration.ofNanos(500), Duration.ofNanos(500));
    private static final Duration ASSUMED_RESET_PULSE = Duration.ofMillis(10);

    private static final Duration ASSUMED_RESET_DURATION = Duration.ofMillis(120);
    private static final Rational SHORTEST_PERIOD = Rational.of(1, 100_000_000_000L);

    private final List<Row> rows;
    private final Source silentSource;

    /** Takes the tables, the interface whose rows count, and the document to name where they are silent. */
    public BusLimits(List<Table> tables, HostInterface hostInterface, String document) {
        rows = tables.stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.holdsOn(hostInterface))
                .filter(row -> row.measure()
                        .filter(measure ->
                                measure.dimensions().contains(row.unit().dimension()))
                        .isPresent())
                .toList();
        silentSource = new Source(document, "");
    }

    /** {@return the fastest SPI clock for writing, at a duty of one half} */
    public Fact<Frequency> writeClock() {
        return clock(
                Stream.of(
                        longest(Measure.SPI_CLOCK, Measure.SPI_PERIOD),
                        doubled(longest(
                                Measure.SPI_HIGH, Measure.SPI_LOW, Measure.SPI_DATA_SETUP, Measure.SPI_DATA_HOLD))),
                ASSUMED_WRITE_CLOCK);
    }

    /** {@return the fastest SPI clock for reading, which also sends the command} */
    public Fact<Frequency> readClock() {
        Fact<Frequency> read = clock(
                Stream.of(
                        longest(Measure.SPI_READ_PERIOD),
                        doubled(longest(Measure.SPI_READ_HIGH, Measure.SPI_READ_LOW))),
                ASSUMED_READ_CLOCK);
        Fact<Frequency> write = writeClock();
        return read.value().compareTo(write.value()) <= 0 ? read : write;
    }

    /** {@return the shortest write strobe} */
    public Fact<Strobe> writeStrobe() {
        return strobe(
                longest(Measure.PARALLEL_WRITE_PERIOD),
                longest(Measure.PARALLEL_WRITE_LOW, Measure.PARALLEL_DATA_SETUP, Measure.PARALLEL_CS_SETUP),
                longest(Measure.PARALLEL_WRITE_HIGH, Measure.PARALLEL_DATA_HOLD));
    }

    /** {@return the shortest strobe for reading a register} */
    public Fact<Strobe> readStrobe() {
        return strobe(
                longest(Measure.PARALLEL_READ_PERIOD),
                longest(Measure.PARALLEL_READ_LOW, Measure.PARALLEL_READ_ACCESS),
                longest(Measure.PARALLEL_READ_HIGH));
    }

    /** {@return the shortest strobe for reading display memory} */
    public Fact<Strobe> memoryReadStrobe() {
        return strobe(
                longest(Measure.PARALLEL_MEMORY_READ_PERIOD),
                longest(Measure.PARALLEL_MEMORY_READ_LOW, Measure.PARALLEL_MEMORY_READ_ACCESS),
                longest(Measure.PARALLEL_MEMORY_READ_HIGH));
    }

    /** {@return the shortest reset pulse} */
    public Fact<Duration> resetPulse() {
        return longest(Measure.RESET_PULSE)
                .map(need -> need.as(need.duration()))
                .orElseGet(() -> new Fact<>(ASSUMED_RESET_PULSE, silentSource, SILENT));
    }

    /** {@return how long the chip must be left alone after its reset line rises} */
    public Fact<Duration> resetDuration() {
        return longest(Measure.RESET_DURATION)
                .map(need -> need.as(need.duration()))
                .orElseGet(() -> new Fact<>(ASSUMED_RESET_DURATION, silentSource, SILENT));
    }

    /** {@return the fastest SPI clock until the chip has booted} */
    public Fact<Frequency> bootClock() {
        return clock(Stream.of(longest(Measure.SPI_BOOT_CLOCK)), ASSUMED_WRITE_CLOCK);
    }

    /** A time that a row demands. */
    private record Need(Rational seconds, Row row) {
        Duration duration() {
            return new Quantity(seconds, Unit.SECONDS).toDuration();
        }

        <T> Fact<T> as(T value) {
            return new Fact<>(value, row.source(), row.assumption());
        }
    }

    private Optional<Need> longest(Measure... measures) {
        return rows.stream()
                .filter(row -> Stream.of(measures).anyMatch(row::is))
                .flatMap(row -> secondsOf(row).map(seconds -> new Need(seconds, row)).stream())
                .max(Comparator.comparing(Need::seconds));
    }

    private static Optional<Rational> secondsOf(Row row) {
        if (row.unit().dimension() == Dimension.FREQUENCY) {
            return row.maximum()
                    .map(Quantity::base)
                    .filter(hertz -> hertz.signum() > 0)
                    .map(Rational.ONE::dividedBy);
        }
        // The chip's slowest answer is the least that the host must allow for.
        boolean access = row.is(Measure.PARALLEL_READ_ACCESS)
                || row.is(Measure.PARALLEL_MEMORY_READ_ACCESS)
                || row.is(Measure.RESET_DURATION);
        return (access ? row.maximum() : row.minimum())
                .map(Quantity::base)
                .filter(seconds -> seconds.signum() > 0 && seconds.compareTo(Rational.of(60)) <= 0);
    }

    private static Optional<Need> doubled(Optional<Need> half) {
        return half.map(need -> new Need(need.seconds().times(Rational.of(2)), need.row()));
    }

    private Fact<Frequency> clock(Stream<Optional<Need>> periods, Frequency assumed) {
        return periods.flatMap(Optional::stream)
                .max(Comparator.comparing(Need::seconds))
                .filter(need -> need.seconds().compareTo(SHORTEST_PERIOD) >= 0)
                .map(need -> need.as(new Frequency(
                        Math.max(1, Rational.ONE.dividedBy(need.seconds()).floor()))))
                .orElseGet(() -> new Fact<>(assumed, silentSource, SILENT));
    }

    /** What the cycle demands beyond its two halves is shared between them. */
    private Fact<Strobe> strobe(Optional<Need> period, Optional<Need> low, Optional<Need> high) {
        Duration lowTime = low.map(Need::duration).orElse(Duration.ZERO);
        Duration highTime = high.map(Need::duration).orElse(Duration.ZERO);
        long spare = Math.max(
                0,
                period.map(Need::duration)
                        .orElse(Duration.ZERO)
                        .minus(lowTime)
                        .minus(highTime)
                        .toNanos());
        return period.or(() -> low)
                .map(need -> need.as(new Strobe(lowTime.plusNanos(spare - spare / 2), highTime.plusNanos(spare / 2))))
                .orElseGet(() -> new Fact<>(ASSUMED_STROBE, silentSource, SILENT));
    }
}
