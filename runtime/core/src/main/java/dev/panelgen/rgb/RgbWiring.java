package dev.panelgen.rgb;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.display.DisplayWiring;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.rules.Breach;
import dev.panelgen.timing.rules.Waiver;
import dev.panelgen.units.Quantity;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An RGB panel's framebuffer, pins and options.
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class RgbWiring<W extends RgbWiring<W, D>, D extends RgbDriver> extends DisplayWiring<W, D> {
    final RgbPanel panel;
    final Configuration configuration;
    final Framebuffer framebuffer;
    VideoMode videoMode;
    Duration resetPulse;
    Duration dispDelay;
    Duration backlightDelay;

    @Nullable
    OutputPin disp;

    @Nullable
    OutputPin reset;

    @Nullable
    OutputPin backlight;

    /** Starts with the panel's typical mode and waits, and with no pins. */
    protected RgbWiring(RgbPanel panel, TimingChecker checker, Framebuffer framebuffer) {
        configuration = checker.configure(HostInterface.RGB);
        this.panel = panel;
        this.framebuffer = Objects.requireNonNull(framebuffer, "framebuffer");
        videoMode = panel.typicalMode();
        resetPulse = panel.resetPulse().time();
        dispDelay = panel.dispDelay().time();
        backlightDelay = panel.backlightDelay().time();
    }

    /**
     * {@return this wiring, with the mode that the host was set up for} It is checked when the driver is opened. The
     * driver cannot change the host's mode: the device tree does that.
     */
    public final W videoMode(VideoMode mode) {
        videoMode = Objects.requireNonNull(mode, "mode");
        return self();
    }

    @Override
    public final W waive(String symbol, String reason) {
        new Waiver(symbol, reason).addToDisplay(configuration);
        return self();
    }

    /**
     * {@return this wiring, with a pin that lights the backlight when high} It is low until the picture is steady, and
     * while the panel sleeps. For a switch that is active low, pass {@code on -> pin.set(!on)}.
     */
    public final W backlight(OutputPin pin) {
        backlight = Objects.requireNonNull(pin, "backlight");
        return self();
    }

    /**
     * {@return this wiring, with another time for which DISP stays low, after any reset, before it rises}
     *
     * @throws IllegalArgumentException if it is negative, or shorter than a datasheet states
     */
    public final W dispDelay(Duration time) {
        dispDelay = checked("dispDelay", time, panel.dispDelay());
        return self();
    }

    /**
     * {@return this wiring, with another time from DISP rising until the backlight is lit}
     *
     * @throws IllegalArgumentException if it is negative, or shorter than a datasheet states
     */
    public final W backlightDelay(Duration time) {
        backlightDelay = checked("backlightDelay", time, panel.backlightDelay());
        return self();
    }

    /** {@return this wiring, with the pin that switches the panel on when high} */
    protected final W useDispPin(OutputPin pin) {
        disp = Objects.requireNonNull(pin, "disp");
        return self();
    }

    /** {@return this wiring, with the pin that resets the panel when low} */
    protected final W useResetPin(OutputPin pin) {
        reset = Objects.requireNonNull(pin, "reset");
        return self();
    }

    /** {@return this wiring, with another length of the reset pulse} */
    protected final W useResetPulse(Duration time) {
        resetPulse = checked("resetPulse", time, panel.resetPulse());
        return self();
    }

    private Duration checked(String option, Duration time, RgbWait wait) {
        if (time.isNegative()) {
            throw new IllegalArgumentException(panel.module() + ": " + option + " cannot be negative");
        }
        Optional<Breach> breach = Breach.of(wait.toLimit(option), Quantity.of(time));
        if (breach.isPresent()) {
            throw new IllegalArgumentException(panel.module() + ": " + breach.get());
        }
        return time;
    }
}
