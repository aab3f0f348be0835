package dev.panelgen.timing;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.Strobe;
import dev.panelgen.timing.rules.BusRates;
import dev.panelgen.timing.rules.Outcome;
import dev.panelgen.timing.rules.Report;
import dev.panelgen.timing.rules.Signal;
import dev.panelgen.timing.rules.Waiver;
import dev.panelgen.units.Current;
import dev.panelgen.units.Duty;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import dev.panelgen.units.Voltage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * How a host drives a module on one interface. Clocks, strobes and the video mode start as the driver's defaults. This is
 * the form for tools, which takes every input; a generated checker offers just those that its module has.
 */
public final class Configuration {
    private final TimingChecker checker;
    private final HostInterface hostInterface;
    private final Settings settings;
    private final List<Waiver> waivers = new ArrayList<>();

    Configuration(TimingChecker checker, HostInterface hostInterface) {
        this.checker = checker;
        this.hostInterface = hostInterface;
        settings = new Settings(BusRates.of(checker, hostInterface), checker.hasResetPin, checker.defaultMode());
    }

    /** {@return this configuration, with the SPI clock for writing} Reads and boot slow down to their own limits. */
    public Configuration spiClock(Frequency clock) {
        return with(Signal.SPI_WRITE, clock);
    }

    /** {@return this configuration, with the SPI clock for reading} */
    public Configuration readClock(Frequency clock) {
        return with(Signal.SPI_READ, clock);
    }

    /** {@return this configuration, with the SPI clock until the chip has booted} */
    public Configuration bootClock(Frequency clock) {
        return with(Signal.SPI_BOOT, clock);
    }

    /** {@return this configuration, with another duty of the SPI clock than one half} */
    public Configuration spiDuty(Duty duty) {
        settings.spiDuty = Objects.requireNonNull(duty, "duty");
        return this;
    }

    /** {@return this configuration, with the WR strobe} */
    public Configuration writeStrobe(Strobe strobe) {
        return with(Signal.WRITE_STROBE, strobe);
    }

    /** {@return this configuration, with the RD strobe for registers} */
    public Configuration readStrobe(Strobe strobe) {
        return with(Signal.READ_STROBE, strobe);
    }

    /** {@return this configuration, with the RD strobe for display memory} */
    public Configuration memoryReadStrobe(Strobe strobe) {
        return with(Signal.MEMORY_READ_STROBE, strobe);
    }

    /** {@return this configuration, with the I2C clock, which also chooses among I2C tables} */
    public Configuration i2cClock(Frequency clock) {
        return with(Signal.I2C, clock);
    }

    /** {@return this configuration, with the I2C clock's duty} Without it, SCL's low and high times are not measured. */
    public Configuration i2cDuty(Duty duty) {
        settings.i2cDuty = Optional.of(duty);
        return this;
    }

    /** {@return this configuration, with a video mode and its sync mode} */
    public Configuration videoMode(VideoMode mode) {
        settings.videoMode = Optional.of(mode);
        return this;
    }

    /**
     * {@return this configuration, with its video mode at another clock}
     *
     * @throws IllegalArgumentException if it has no video mode
     */
    public Configuration pixelClock(Frequency clock) {
        return videoMode(mode().withPixelClock(clock));
    }

    /** {@return this configuration, with the pixel clock's duty} */
    public Configuration pixelDuty(Duty duty) {
        return with(Measure.PIXEL_DUTY, duty.toQuantity());
    }

    /** {@return this configuration, with the reset line's low time} */
    public Configuration resetPulse(Duration time) {
        return with(Measure.RESET_PULSE, Quantity.of(time));
    }

    /**
     * {@return this configuration, with the voltage of the supply of that symbol}
     *
     * @throws IllegalArgumentException if the module has no such supply
     */
    public Configuration supply(String symbol, Voltage voltage) {
        if (!checker.supplies().contains(symbol)) {
            throw new IllegalArgumentException(
                    checker.module() + " has no supply '" + symbol + "'; it has " + checker.supplies());
        }
        settings.supplies.put(symbol, voltage.toQuantity());
        return this;
    }

    /** {@return this configuration, with the current through the backlight's LEDs} */
    public Configuration backlightCurrent(Current current) {
        return with(Measure.BACKLIGHT_CURRENT, current.toQuantity());
    }

    /** {@return this configuration, with the frequency of the backlight's PWM} */
    public Configuration backlightFrequency(Frequency frequency) {
        return with(Measure.BACKLIGHT_PWM_FREQUENCY, frequency.toQuantity());
    }

    /** {@return this configuration, with the duty of the backlight's PWM} */
    public Configuration backlightDuty(Duty duty) {
        return with(Measure.BACKLIGHT_PWM_DUTY, duty.toQuantity());
    }

    /**
     * {@return this configuration, allowed to break the limit of that symbol} A waiver of a clock or its period also
     * covers the high, low, set-up and hold times that follow from that clock.
     *
     * @param symbol the limit as a report names it, or {@code spi.clock} for whatever the datasheet calls that
     * @param reason why that is acceptable, which the report shows
     * @throws IllegalArgumentException if the reason is empty, this interface has no such limit, or it is one of
     *     reading or of init
     */
    public Configuration waive(String symbol, String reason) {
        Waiver waiver = new Waiver(symbol, reason);
        waiver.requireAmong(checker.limitsOf(hostInterface, table -> true), toString());
        waivers.add(waiver);
        return this;
    }

    /** {@return a verdict on every limit that applies} */
    public TimingReport check() {
        List<Limit> limits = limits(settings.clock(Signal.I2C));
        List<LimitResult> results = new ArrayList<>();
        for (Limit limit : limits) {
            Outcome result = checker.isTouchReset(limit)
                    ? Outcome.notMeasured(limit, "not part of a configuration: the touch chip's own reset line")
                    : settings.judge(limit);
            for (Waiver waiver : waivers) {
                result = waiver.covers(limit, limits) ? result.waived(waiver.reason()) : result;
            }
            results.add(result);
        }
        return new Report(toString(), results);
    }

    /**
     * {@return the fastest legal SPI clock for writing that a divider makes}
     *
     * @throws IllegalArgumentException if it makes none
     */
    public ClockDivider.Setting fastestSpiClock(ClockDivider divider) {
        return fastest(divider, BusRates.of(checker, hostInterface).writeClock().value(), Signal.SPI_WRITE);
    }

    /** {@return the same for reading} */
    public ClockDivider.Setting fastestReadClock(ClockDivider divider) {
        return fastest(
                divider, BusRates.of(checker, hostInterface).readClock().value(), Signal.SPI_READ, Signal.SPI_WRITE);
    }

    /** {@return the same until the chip has booted} */
    public ClockDivider.Setting fastestBootClock(ClockDivider divider) {
        return fastest(
                divider, BusRates.of(checker, hostInterface).bootClock().value(), Signal.SPI_BOOT, Signal.SPI_WRITE);
    }

    /** {@return the same for I2C} */
    public ClockDivider.Setting fastestI2cClock(ClockDivider divider) {
        return fastest(divider, Frequency.ofKilohertz(100), Signal.I2C);
    }

    /**
     * {@return the legal video mode whose frame rate is nearest a wanted one} It keeps this configuration's sync mode and
     * polarities, and changes the clock before it changes a porch.
     *
     * @throws IllegalArgumentException if the module has no video mode, or none is legal
     */
    public VideoMode nearestMode(Frequency frameRate) {
        return new ModeSolver(mode(), checker.displayLimits(hostInterface))
                .nearest(frameRate)
                .orElseThrow(() -> new IllegalArgumentException("no video mode meets all the limits of " + this));
    }

    /**
     * {@return how many whole screens a second the bus can carry} Commands and a host's pauses are not counted.
     *
     * @param bitsPerPixel such as 16 for RGB565 and 18 for RGB666; an RGB interface has its video mode's rate whatever it is
     */
    public Quantity frameRate(int bitsPerPixel) {
        if (bitsPerPixel < 1) {
            throw new IllegalArgumentException("a pixel has at least 1 bit, not " + bitsPerPixel);
        }
        if (hostInterface == HostInterface.RGB) {
            return mode().frameRate();
        }
        int lines = hostInterface.dataLines();
        // Buses of 9 and 18 lines carry 18 bits unpadded. Elsewhere a pixel of more than a byte fills whole bytes.
        int byteBits = lines % 9 == 0 && bitsPerPixel == 18 ? 9 : 8;
        Rational bytes =
                bitsPerPixel < 8 ? Rational.of(bitsPerPixel, 8) : Rational.of((bitsPerPixel + byteBits - 1) / byteBits);
        Rational secondsPerByte = hostInterface.isParallel()
                ? Quantity.of(Objects.requireNonNull(settings.strobes.get(Signal.WRITE_STROBE))
                                .cycle())
                        .base()
                        .dividedBy(Rational.of(lines / 8))
                : settings.clock(Signal.SPI_WRITE)
                        .orElseThrow()
                        .period()
                        .base()
                        .times(Rational.of(hostInterface == HostInterface.SPI_3WIRE ? 9 : 8, lines));
        Rational pixels =
                Rational.of((long) checker.size().width() * checker.size().height());
        return new Quantity(Rational.ONE.dividedBy(pixels.times(bytes).times(secondsPerByte)), Unit.HERTZ);
    }

    /** {@return the module and the interface} */
    @Override
    public String toString() {
        return checker.module() + " on " + hostInterface;
    }

    private ClockDivider.Setting fastest(ClockDivider divider, Frequency ifSilent, Signal signal, Signal... others) {
        boolean silent = limits(Optional.empty()).stream().noneMatch(signal::decides);
        return divider.fastest(clock -> (!silent || clock.compareTo(ifSilent) <= 0)
                        && allows(signal, clock)
                        && List.of(others).stream().allMatch(other -> allows(other, clock)))
                .orElseThrow(() -> new IllegalArgumentException(divider + " makes no clock that " + this + " allows"));
    }

    private boolean allows(Signal signal, Frequency clock) {
        return limits(Optional.of(clock)).stream()
                .filter(signal::decides)
                .map(limit -> settings.judge(limit, signal, Optional.of(clock)).verdict())
                .allMatch(verdict -> verdict == Verdict.PASS || verdict == Verdict.NOT_MEASURED);
    }

    private List<Limit> limits(Optional<Frequency> i2cClock) {
        return checker.limits(hostInterface, i2cClock);
    }

    private VideoMode mode() {
        return settings.videoMode.orElseThrow(
                () -> new IllegalArgumentException(checker.module() + " has no video mode"));
    }

    private Configuration with(Signal signal, Frequency clock) {
        settings.clocks.put(signal, Objects.requireNonNull(clock, "clock"));
        return this;
    }

    private Configuration with(Signal signal, Strobe strobe) {
        settings.strobes.put(signal, Objects.requireNonNull(strobe, "strobe"));
        return this;
    }

    private Configuration with(Measure measure, Quantity amount) {
        settings.amounts.put(measure, amount);
        return this;
    }
}
