package dev.panelgen.eve;

import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.timing.Source;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A module's bus, pins and options, collected before it is opened. A generated wiring offers a pin where the connector
 * has it:
 *
 * <pre>{@code
 * public static final class Wiring extends EveWiring<Wiring, Module> {
 *     private Wiring(SpiBus spi, SpiLanes lanes) {
 *         super(spi, lanes, Frequency.ofMegahertz(30), new Source("datasheet", "8.1"), ClockSource.INTERNAL);
 *     }
 *
 *     public Wiring powerDown(OutputPin pin) {
 *         return usePowerDownPin(pin);
 *     }
 *
 *     protected Module newDriver() {
 *         return new Module(this);
 *     }
 * }
 * }</pre>
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class EveWiring<W extends EveWiring<W, D>, D extends EveDriver<?>> {
    private final SpiBus bus;
    private final SpiLanes lanes;
    private final Frequency fastest;
    private final Source fastestSource;
    private @Nullable Frequency chosenClock;
    private @Nullable BacklightPolarity polarity;
    Rotation rotation = Rotation.DEGREES_0;
    ClockSource clockSource;
    Duration commandTimeout = Duration.ofSeconds(2);

    @Nullable
    OutputPin powerDown;

    @Nullable
    InputPin interrupt;

    /**
     * Wires a module to a bus.
     *
     * @param bus the bus
     * @param lanes the data lines to use once the chip has booted
     * @param fastest the fastest SPI clock once the chip has booted, which is the default
     * @param fastestSource where that limit is printed
     * @param clockSource the default clock source
     */
    protected EveWiring(SpiBus bus, SpiLanes lanes, Frequency fastest, Source fastestSource, ClockSource clockSource) {
        this.bus = Objects.requireNonNull(bus, "spi");
        this.lanes = lanes;
        this.fastest = fastest;
        this.fastestSource = fastestSource;
        this.clockSource = clockSource;
    }

    /** {@return this wiring, with the picture turned from the start} */
    public final W rotation(Rotation rotation) {
        this.rotation = Objects.requireNonNull(rotation, "rotation");
        return self();
    }

    /**
     * {@return this wiring, running at no more than that clock} Boot slows down further to its own limit. A clock above
     * the datasheet's is refused by {@link #open}.
     */
    public final W spiClock(Frequency clock) {
        chosenClock = Objects.requireNonNull(clock, "clock");
        return self();
    }

    /** {@return this wiring, with another clock source than the spec's} */
    public final W clockSource(ClockSource source) {
        clockSource = Objects.requireNonNull(source, "source");
        return self();
    }

    /** {@return this wiring, with another backlight polarity than the spec's} */
    public final W backlightPolarity(BacklightPolarity polarity) {
        this.polarity = Objects.requireNonNull(polarity, "polarity");
        return self();
    }

    /**
     * {@return this wiring, with a limit on how long the coprocessor may go without taking a word} The default is two
     * seconds. Raise it for commands that take longer, such as erasing flash.
     */
    public final W commandTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("a command timeout must be positive, not " + limit);
        }
        commandTimeout = limit;
        return self();
    }

    /**
     * Checks the bus, resets the chip and boots it.
     *
     * @return the driver, with a black screen and the backlight at half
     * @throws DisplayException if the bus does not suit the module, in which case nothing was sent, or if boot fails
     */
    public final D open() {
        D driver = newDriver();
        driver.init();
        return driver;
    }

    /** {@return a driver on this wiring that has not touched the module yet} */
    protected abstract D newDriver();

    /** {@return this wiring, with the pin that resets the chip when low} */
    protected final W usePowerDownPin(OutputPin pin) {
        powerDown = Objects.requireNonNull(pin, "powerDown");
        return self();
    }

    /** {@return this wiring, with the pin that the chip pulls low for an interrupt} */
    protected final W useInterruptPin(InputPin pin) {
        interrupt = Objects.requireNonNull(pin, "interrupt");
        return self();
    }

    final boolean backlightActiveLow(EvePanel panel) {
        return polarity == null ? panel.backlightActiveLow() : polarity == BacklightPolarity.ACTIVE_LOW;
    }

    /** Refuses a bus that does not suit the module. */
    final Link link(EvePanel panel, EveProtocol protocol) {
        Frequency clock = bus.fixedClock().orElse(chosenClock == null ? fastest : chosenClock);
        Optional<String> refusal = refusal(panel, clock);
        if (refusal.isPresent()) {
            throw new DisplayException(panel.module(), "open", refusal.get());
        }
        return new Link(bus, protocol, lanes, clock.atMost(panel.bootClock()), clock);
    }

    private Optional<String> refusal(EvePanel panel, Frequency clock) {
        boolean fixed = bus.fixedClock().isPresent();
        String tooFast = (fixed ? "the bus's fixed clock of " : "the SPI clock of ") + clock + " is above the ";
        if (!bus.supports(lanes)) {
            return Optional.of("this wiring needs " + lanes.count() + " data lanes, which the bus does not support");
        } else if (bus.maxTransferBytes() < Link.LEAST_TRANSFER) {
            return Optional.of("the bus's largest transfer is " + bus.maxTransferBytes()
                    + " bytes, and this interface needs " + Link.LEAST_TRANSFER);
        } else if (fixed && clock.compareTo(panel.bootClock()) > 0) {
            return Optional.of(
                    tooFast + panel.bootClock() + " that the " + panel.controller() + " allows until it has booted");
        } else if (clock.compareTo(fastest) > 0) {
            return Optional.of(tooFast + fastest + " allowed (" + fastestSource + ")");
        } else if (chosenClock != null && clock.compareTo(chosenClock) > 0) {
            return Optional.of(tooFast + "chosen " + chosenClock);
        }
        return Optional.empty();
    }

    @SuppressWarnings("unchecked") // A subclass names itself as W.
    private W self() {
        return (W) this;
    }
}
