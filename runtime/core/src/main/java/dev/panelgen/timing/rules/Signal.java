package dev.panelgen.timing.rules;

import dev.panelgen.bus.Strobe;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Duty;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A clock or strobe that a host makes, and the rows that follow from it. Data changes as the signal falls and is taken
 * as it rises, so its set-up is the low time and its hold the high time.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Signal {
    SPI_WRITE(
            List.of(Measure.SPI_CLOCK, Measure.SPI_PERIOD),
            List.of(Measure.SPI_LOW, Measure.SPI_DATA_SETUP),
            List.of(Measure.SPI_HIGH, Measure.SPI_DATA_HOLD)),
    SPI_READ(List.of(Measure.SPI_READ_PERIOD), List.of(Measure.SPI_READ_LOW), List.of(Measure.SPI_READ_HIGH)),
    SPI_BOOT(List.of(Measure.SPI_BOOT_CLOCK), List.of(), List.of()),
    WRITE_STROBE(
            List.of(Measure.PARALLEL_WRITE_PERIOD),
            List.of(Measure.PARALLEL_WRITE_LOW, Measure.PARALLEL_DATA_SETUP),
            List.of(Measure.PARALLEL_WRITE_HIGH, Measure.PARALLEL_DATA_HOLD)),
    READ_STROBE(
            List.of(Measure.PARALLEL_READ_PERIOD),
            List.of(Measure.PARALLEL_READ_LOW),
            List.of(Measure.PARALLEL_READ_HIGH)),
    MEMORY_READ_STROBE(
            List.of(Measure.PARALLEL_MEMORY_READ_PERIOD),
            List.of(Measure.PARALLEL_MEMORY_READ_LOW),
            List.of(Measure.PARALLEL_MEMORY_READ_HIGH)),
    I2C(List.of(Measure.I2C_CLOCK), List.of(Measure.I2C_LOW), List.of(Measure.I2C_HIGH));

    final List<Measure> whole;
    final List<Measure> low;
    final List<Measure> high;

    Signal(List<Measure> whole, List<Measure> low, List<Measure> high) {
        this.whole = whole;
        this.low = low;
        this.high = high;
    }

    /** {@return the signal from which a row follows, if any} */
    public static Optional<Signal> deciding(Limit limit) {
        return Stream.of(values()).filter(signal -> signal.decides(limit)).findFirst();
    }

    /** {@return whether a row limits the whole cycle, and not one half} */
    public boolean isWhole(Limit limit) {
        return whole.contains(limit.measure());
    }

    /** {@return whether a row follows from this signal} */
    public boolean decides(Limit limit) {
        return isWhole(limit) || low.contains(limit.measure()) || high.contains(limit.measure());
    }

    /** {@return what a clock makes of one of this signal's rows} */
    public Quantity valueOf(Limit limit, Frequency clock, Duty duty) {
        if (limit.measure().dimensions().contains(Unit.HERTZ.dimension())) {
            return clock.toQuantity();
        }
        Rational period = clock.period().base();
        Rational highTime = period.times(duty.share());
        return part(limit, period.minus(highTime), highTime);
    }

    /** {@return what a strobe makes of one of this signal's rows} */
    public Quantity valueOf(Limit limit, Strobe strobe) {
        return part(
                limit,
                Quantity.of(strobe.low()).base(),
                Quantity.of(strobe.high()).base());
    }

    private Quantity part(Limit limit, Rational lowTime, Rational highTime) {
        Measure measure = limit.measure();
        return new Quantity(
                low.contains(measure) ? lowTime : high.contains(measure) ? highTime : lowTime.plus(highTime),
                Unit.SECONDS);
    }
}
