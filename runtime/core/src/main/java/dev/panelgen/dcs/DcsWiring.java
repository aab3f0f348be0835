package dev.panelgen.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.dcs.link.Link;
import dev.panelgen.display.DisplayWiring;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.rules.Waiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The pins and options that a DCS module has on every interface.
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class DcsWiring<W extends DcsWiring<W, D>, D extends DcsDriver> extends DisplayWiring<W, D> {
    final TimingChecker checker;
    final HostInterface hostInterface;
    final List<Waiver> waivers = new ArrayList<>();
    PixelFormat pixelFormat = PixelFormat.RGB565;
    Optional<String> missingReadPin = Optional.empty();

    @Nullable
    OutputPin reset;

    @Nullable
    OutputPin backlight;

    @Nullable
    InputPin tearing;

    DcsWiring(TimingChecker checker, HostInterface hostInterface) {
        this.checker = checker;
        this.hostInterface = hostInterface;
    }

    @Override
    public final W waive(String symbol, String reason) {
        Waiver waiver = new Waiver(symbol, reason);
        waiver.addToDisplay(checker.configure(hostInterface));
        waivers.add(waiver);
        return self();
    }

    /**
     * {@return this wiring, with a pin that lights the backlight when high} The driver keeps it low until the screen is
     * black, and while the module sleeps. For a switch that is active low, pass {@code on -> pin.set(!on)}.
     */
    public final W backlight(OutputPin pin) {
        backlight = Objects.requireNonNull(pin, "backlight");
        return self();
    }

    /** {@return this wiring, with the pin that resets the module when low, instead of a command} */
    protected final W useResetPin(OutputPin pin) {
        reset = Objects.requireNonNull(pin, "reset");
        return self();
    }

    /** Refuses every read, since the module lacks the named pin that this interface needs for a reply. */
    protected final void refuseReads(String missingPin) {
        missingReadPin = Optional.of(missingPin);
    }

    /** {@return this wiring, with the pin that reads the tearing output} */
    protected final W useTearingPin(InputPin pin) {
        tearing = Objects.requireNonNull(pin, "tearing");
        return self();
    }

    /** {@return this wiring, with a pixel format that its interface carries} */
    protected final W usePixelFormat(PixelFormat format) {
        pixelFormat = Objects.requireNonNull(format, "format");
        return self();
    }

    /** Refuses a bus that does not suit the module. */
    abstract Connection connect(DcsProtocol protocol);

    /** A link, and the verdicts on its rates. */
    record Connection(Link link, TimingReport report) {}
}
