package dev.panelgen.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.dcs.link.Link;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.rules.Waiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A module's bus, pins and options, collected before it is opened.
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class DcsWiring<W extends DcsWiring<W, D>, D extends DcsDriver> {
    final TimingChecker checker;
    final HostInterface hostInterface;
    final List<Waiver> waivers = new ArrayList<>();
    Rotation rotation = Rotation.DEGREES_0;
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

    /**
     * {@return this wiring, allowed to break the limit of that symbol} A waiver of the clock covers the rows that follow from it. It stays in the report, and reads and init keep their rating.
     *
     * @throws IllegalArgumentException if the reason is empty, or there is no such limit that can be waived
     */
    public final W waive(String symbol, String reason) {
        Waiver waiver = new Waiver(symbol, reason);
        waiver.addTo(checker.configure(hostInterface));
        waivers.add(waiver);
        return self();
    }

    /** {@return this wiring, with the picture turned from the start} */
    public final W rotation(Rotation rotation) {
        this.rotation = Objects.requireNonNull(rotation, "rotation");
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

    /**
     * Checks the bus, resets the module and runs its init code.
     *
     * @return the driver, with a black screen
     * @throws DisplayException if the bus does not suit the module, in which case nothing was sent, or if it fails
     */
    public final D open() {
        D driver = newDriver();
        driver.init();
        return driver;
    }

    /** {@return a driver on this wiring that has not touched the module yet} */
    protected abstract D newDriver();

    /** Resets the module by a pin instead of by command. */
    protected final void useResetPin(OutputPin pin) {
        reset = Objects.requireNonNull(pin, "reset");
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
    abstract Connection connect(String module, DcsProtocol protocol);

    @SuppressWarnings("unchecked") // A subclass names itself as W.
    final W self() {
        return (W) this;
    }

    /** A link, and the verdicts on its rates. */
    record Connection(Link link, TimingReport report) {}
}
