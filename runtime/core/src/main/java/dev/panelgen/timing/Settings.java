package dev.panelgen.timing;

import dev.panelgen.bus.Strobe;
import dev.panelgen.timing.rules.BusRates;
import dev.panelgen.timing.rules.Outcome;
import dev.panelgen.timing.rules.Signal;
import dev.panelgen.timing.rules.Unmeasurable;
import dev.panelgen.timing.rules.VideoRules;
import dev.panelgen.units.Duty;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A host's settings, and the value that they give each row. Bus rates that were not given are the driver's defaults. */
final class Settings {
    private static final String NOT_GIVEN = "not given";

    final Map<Signal, Frequency> clocks = new EnumMap<>(Signal.class);
    final Map<Signal, Strobe> strobes = new EnumMap<>(Signal.class);
    final Map<Measure, Quantity> amounts = new EnumMap<>(Measure.class);
    final Map<String, Quantity> supplies = new HashMap<>();
    Duty spiDuty = Duty.HALF;
    Optional<Duty> i2cDuty = Optional.empty();
    Optional<VideoMode> videoMode;

    /** The clocks to which a driver slows down from the one for writing. */
    private final Map<Signal, Frequency> slowClocks;

    Settings(BusRates rates, boolean hasResetPin, Optional<VideoMode> defaultMode) {
        clocks.put(Signal.SPI_WRITE, rates.writeClock().value());
        strobes.put(Signal.WRITE_STROBE, rates.writeStrobe().value());
        strobes.put(Signal.READ_STROBE, rates.readStrobe().value());
        strobes.put(Signal.MEMORY_READ_STROBE, rates.memoryReadStrobe().value());
        if (hasResetPin) {
            amounts.put(Measure.RESET_PULSE, Quantity.of(rates.resetPulse().value()));
        }
        slowClocks = Map.of(
                Signal.SPI_READ,
                rates.readClock().value(),
                Signal.SPI_BOOT,
                rates.bootClock().value());
        videoMode = defaultMode;
    }

    Optional<Frequency> clock(Signal signal) {
        return Optional.ofNullable(clocks.get(signal))
                .or(() -> Optional.ofNullable(slowClocks.get(signal))
                        .flatMap(most -> clock(Signal.SPI_WRITE).map(most::atMost)));
    }

    Outcome judge(Limit limit) {
        Optional<String> never = Unmeasurable.reason(limit);
        if (never.isPresent()) {
            return Outcome.notMeasured(limit, never.get());
        }
        Optional<Signal> signal = Signal.deciding(limit);
        if (signal.isPresent()) {
            Strobe strobe = strobes.get(signal.get());
            return strobe == null
                    ? judge(limit, signal.get(), clock(signal.get()))
                    : result(limit, Optional.of(signal.get().valueOf(limit, strobe)), NOT_GIVEN);
        }
        return switch (limit.measure()) {
            case SUPPLY_VOLTAGE, BACKLIGHT_VOLTAGE ->
                result(limit, Optional.ofNullable(supplies.get(limit.symbol())), NOT_GIVEN);
            case RESET_PULSE ->
                result(limit, Optional.ofNullable(amounts.get(limit.measure())), "the module has no reset pin");
            case PIXEL_DUTY, BACKLIGHT_CURRENT, BACKLIGHT_PWM_FREQUENCY, BACKLIGHT_PWM_DUTY ->
                result(limit, Optional.ofNullable(amounts.get(limit.measure())), NOT_GIVEN);
            default ->
                !VideoRules.decides(limit)
                        ? Outcome.notMeasured(limit, "not part of a configuration: it shows on the wires")
                        : result(
                                limit,
                                videoMode.flatMap(mode -> VideoRules.valueOf(mode, limit)),
                                videoMode
                                        .map(mode -> "the sync mode is " + mode.syncMode())
                                        .orElse(NOT_GIVEN));
        };
    }

    /** I2C hosts differ in their duty, and half would fail a 400 kHz table, so none is assumed. */
    Outcome judge(Limit limit, Signal signal, Optional<Frequency> clock) {
        if (signal == Signal.I2C && clock.isPresent() && i2cDuty.isEmpty() && !signal.isWhole(limit)) {
            return Outcome.notMeasured(limit, "the clock's duty is not given");
        }
        Duty duty = signal == Signal.I2C ? i2cDuty.orElse(Duty.HALF) : spiDuty;
        return result(limit, clock.map(given -> signal.valueOf(limit, given, duty)), NOT_GIVEN);
    }

    private static Outcome result(Limit limit, Optional<Quantity> value, String otherwise) {
        return value.map(found -> Outcome.of(limit, Reading.exact(found)))
                .orElseGet(() -> Outcome.notMeasured(limit, otherwise));
    }
}
