package dev.panelgen.emit.timing;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.Strobe;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Current;
import dev.panelgen.units.Duty;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The inputs of a configuration. A module offers one where a row depends on it. */
enum Input {
    SPI_CLOCK(Frequency.class, "the SPI clock for writing"),
    READ_CLOCK(Frequency.class, "the SPI clock for reading"),
    BOOT_CLOCK(Frequency.class, "the SPI clock until the chip has booted"),
    SPI_DUTY(Duty.class, "another duty of the SPI clock than one half"),
    WRITE_STROBE(Strobe.class, "the WR strobe"),
    READ_STROBE(Strobe.class, "the RD strobe for registers"),
    MEMORY_READ_STROBE(Strobe.class, "the RD strobe for display memory"),
    RESET_PULSE(Duration.class, "the reset line's low time"),
    VIDEO_MODE(VideoMode.class, "a video mode and its sync mode"),
    PIXEL_CLOCK(Frequency.class, "its video mode at another clock"),
    PIXEL_DUTY(Duty.class, "the pixel clock's duty"),
    I2C_CLOCK(Frequency.class, "the touch bus's clock"),
    I2C_DUTY(Duty.class, "the duty of the touch bus's clock"),
    BACKLIGHT_CURRENT(Current.class, "the current through the backlight's LEDs"),
    BACKLIGHT_FREQUENCY(Frequency.class, "the frequency of the backlight's PWM"),
    BACKLIGHT_DUTY(Duty.class, "the duty of the backlight's PWM");

    final Class<?> type;
    final String meaning;

    Input(Class<?> type, String meaning) {
        this.type = type;
        this.meaning = meaning;
    }

    static List<Input> on(TimingChecker checker, HostInterface hostInterface, boolean hasResetPin) {
        Set<Measure> bounded = checker.tables().stream()
                .flatMap(table -> table.limits().stream())
                .filter(limit -> limit.holdsOn(hostInterface))
                .filter(limit -> limit.minimum().isPresent() || limit.maximum().isPresent())
                .map(Limit::measure)
                .collect(Collectors.toSet());
        return Stream.of(values())
                .filter(input -> input != RESET_PULSE || hasResetPin)
                .filter(input -> input.isOffered(checker, hostInterface, bounded))
                .toList();
    }

    private boolean isOffered(TimingChecker checker, HostInterface hostInterface, Set<Measure> bounded) {
        return switch (this) {
            case SPI_CLOCK, SPI_DUTY -> hostInterface.isSpi();
            case READ_CLOCK ->
                hostInterface.isSpi()
                        && any(bounded, Measure.SPI_READ_PERIOD, Measure.SPI_READ_HIGH, Measure.SPI_READ_LOW);
            case BOOT_CLOCK -> hostInterface.isSpi() && any(bounded, Measure.SPI_BOOT_CLOCK);
            case WRITE_STROBE, READ_STROBE, MEMORY_READ_STROBE -> hostInterface.isParallel();
            case RESET_PULSE -> any(bounded, Measure.RESET_PULSE);
            case VIDEO_MODE, PIXEL_CLOCK -> checker.defaultMode().isPresent();
            case PIXEL_DUTY -> any(bounded, Measure.PIXEL_DUTY);
            case I2C_CLOCK -> any(bounded, Measure.I2C_CLOCK, Measure.I2C_LOW, Measure.I2C_HIGH);
            case I2C_DUTY -> any(bounded, Measure.I2C_LOW, Measure.I2C_HIGH);
            case BACKLIGHT_CURRENT -> any(bounded, Measure.BACKLIGHT_CURRENT);
            case BACKLIGHT_FREQUENCY -> any(bounded, Measure.BACKLIGHT_PWM_FREQUENCY);
            case BACKLIGHT_DUTY -> any(bounded, Measure.BACKLIGHT_PWM_DUTY);
        };
    }

    private static boolean any(Set<Measure> bounded, Measure... measures) {
        return Stream.of(measures).anyMatch(bounded::contains);
    }
}
