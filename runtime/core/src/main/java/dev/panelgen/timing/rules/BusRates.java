package dev.panelgen.timing.rules;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.Strobe;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Duty;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The fastest that one interface's limits let a bus run, which is what drivers do by default. The strictest row decides. */
public final class BusRates {
    // Where the tables are silent, rates so slow that any chip of this kind should follow them.
    private static final Frequency ASSUMED_WRITE_CLOCK = Frequency.ofMegahertz(4);
    private static final Frequency ASSUMED_READ_CLOCK = Frequency.ofMegahertz(2);
    private static final Strobe ASSUMED_STROBE = new Strobe(Duration.ofNanos(500), Duration.ofNanos(500));
    private static final Duration ASSUMED_RESET_PULSE = Duration.ofMillis(10);
    private static final Duration ASSUMED_RESET_DURATION = Duration.ofMillis(120);

    // Beyond these a cell is a misprint, and would overflow.
    private static final Rational FASTEST_HERTZ = Rational.of(100_000_000_000L);
    private static final Rational LONGEST_SECONDS = Rational.of(60);

    private final List<Limit> limits;

    /** Takes the limits that hold on one interface. */
    public BusRates(List<Limit> limits) {
        this.limits = List.copyOf(limits);
    }

    /** {@return the rates of a module on an interface} */
    public static BusRates of(TimingChecker checker, HostInterface hostInterface) {
        return new BusRates(checker.displayLimits(hostInterface));
    }

    /** {@return a highest clock in prose, rounded down where it is the endless reciprocal of a period} */
    public static String describe(Frequency most) {
        BigDecimal hertz = BigDecimal.valueOf(most.hertz()).stripTrailingZeros();
        return hertz.precision() <= 5
                ? most.toString()
                : Frequency.ofHertz(hertz.round(new MathContext(3, RoundingMode.DOWN))
                                .longValueExact())
                        .toString();
    }

    /** {@return the fastest SPI clock for writing, at a duty of one half} */
    public Rate<Frequency> writeClock() {
        return fastest(Signal.SPI_WRITE).orElse(new Rate<>(ASSUMED_WRITE_CLOCK, Optional.empty()));
    }

    /** {@return the fastest SPI clock for reading, which also sends the command} */
    public Rate<Frequency> readClock() {
        return slower(fastest(Signal.SPI_READ).orElse(new Rate<>(ASSUMED_READ_CLOCK, Optional.empty())), writeClock());
    }

    /** {@return the fastest SPI clock until the chip has booted} */
    public Rate<Frequency> bootClock() {
        return slower(fastest(Signal.SPI_BOOT).orElse(new Rate<>(ASSUMED_WRITE_CLOCK, Optional.empty())), writeClock());
    }

    /** {@return the shortest write strobe} */
    public Rate<Strobe> writeStrobe() {
        return strobe(Signal.WRITE_STROBE, Measure.PARALLEL_CS_SETUP);
    }

    /** {@return the shortest strobe for reading a register} */
    public Rate<Strobe> readStrobe() {
        return strobe(Signal.READ_STROBE, Measure.PARALLEL_READ_ACCESS);
    }

    /** {@return the shortest strobe for reading display memory} */
    public Rate<Strobe> memoryReadStrobe() {
        return strobe(Signal.MEMORY_READ_STROBE, Measure.PARALLEL_MEMORY_READ_ACCESS);
    }

    /** {@return the shortest reset pulse} */
    public Rate<Duration> resetPulse() {
        return longest(List.of(Measure.RESET_PULSE)).orElse(new Rate<>(ASSUMED_RESET_PULSE, Optional.empty()));
    }

    /** {@return how long the chip must be left alone after its reset line rises} */
    public Rate<Duration> resetDuration() {
        return longest(List.of(Measure.RESET_DURATION)).orElse(new Rate<>(ASSUMED_RESET_DURATION, Optional.empty()));
    }

    private static Rate<Frequency> slower(Rate<Frequency> one, Rate<Frequency> other) {
        return one.value().compareTo(other.value()) <= 0 ? one : other;
    }

    /** Among equally strict rows, one that states the clock or its period is named. */
    private Optional<Rate<Frequency>> fastest(Signal signal) {
        return limits.stream()
                .filter(signal::decides)
                .sorted(Comparator.comparing(limit -> !signal.isWhole(limit)))
                .flatMap(limit -> fastestHertz(signal, limit)
                        .filter(hertz -> hertz.signum() > 0 && hertz.compareTo(FASTEST_HERTZ) <= 0)
                        .map(hertz -> new Rate<>(new Frequency(Math.max(1, hertz.floor())), Optional.of(limit)))
                        .stream())
                .min(Comparator.comparing(Rate::value));
    }

    private static Optional<Rational> fastestHertz(Signal signal, Limit limit) {
        return limit.unit().dimension() == Dimension.FREQUENCY
                ? limit.maximum().map(Quantity::base)
                : demand(limit)
                        .map(least -> signal.valueOf(limit, Frequency.ofHertz(1), Duty.HALF)
                                .base()
                                .dividedBy(least.base()));
    }

    private Optional<Rate<Duration>> longest(List<Measure> measures) {
        return limits.stream()
                .filter(limit -> measures.contains(limit.measure()))
                .flatMap(limit -> demand(limit).map(time -> new Rate<>(time.toDuration(), Optional.of(limit))).stream())
                .max(Comparator.comparing(Rate::value));
    }

    /** The chip's slowest answer is the least that the host must allow for. */
    private static Optional<Quantity> demand(Limit limit) {
        return (Unmeasurable.reason(limit).isPresent() ? limit.maximum() : limit.minimum())
                .filter(time -> time.amount().signum() > 0 && time.base().compareTo(LONGEST_SECONDS) <= 0);
    }

    /** What the cycle demands beyond its two halves is shared between them. */
    private Rate<Strobe> strobe(Signal signal, Measure alsoWhileLow) {
        Optional<Rate<Duration>> period = longest(signal.whole);
        Optional<Rate<Duration>> low = longest(
                Stream.concat(signal.low.stream(), Stream.of(alsoWhileLow)).toList());
        Optional<Rate<Duration>> high = longest(signal.high);
        long spare = Math.max(0, nanos(period) - nanos(low) - nanos(high));
        Strobe shortest =
                new Strobe(Duration.ofNanos(nanos(low) + spare - spare / 2), Duration.ofNanos(nanos(high) + spare / 2));
        return period.or(() -> low)
                .map(need -> new Rate<>(shortest, need.limit()))
                .orElse(new Rate<>(ASSUMED_STROBE, Optional.empty()));
    }

    private static long nanos(Optional<Rate<Duration>> time) {
        return time.map(rate -> rate.value().toNanos()).orElse(0L);
    }

    /**
     * A rate, and why.
     *
     * @param <T> a clock, a strobe or a time
     * @param value the rate
     * @param limit the row that decides it; empty where the tables are silent and a slow rate is assumed
     */
    public record Rate<T>(T value, Optional<Limit> limit) {}
}
