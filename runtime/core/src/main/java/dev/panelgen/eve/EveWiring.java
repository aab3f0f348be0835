package dev.panelgen.eve;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.DisplayWiring;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.open.SpiPlan;
import dev.panelgen.timing.rules.Waiver;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An EVE module's bus, pins and options. A generated wiring offers a pin where the connector has it:
 *
 * <pre>{@code
 * public static final class Wiring extends EveWiring<Wiring, Module> {
 *     private Wiring(SpiBus spi, SpiLanes lanes) {
 *         super(spi, lanes, ModuleTiming.CHECKER, ClockSource.INTERNAL);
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
public abstract class EveWiring<W extends EveWiring<W, D>, D extends EveDriver<?>> extends DisplayWiring<W, D> {
    private final SpiBus bus;
    private final SpiLanes lanes;
    private final TimingChecker checker;
    private final List<Waiver> waivers = new ArrayList<>();
    private Optional<Frequency> chosenClock = Optional.empty();
    private @Nullable BacklightPolarity polarity;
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
     * @param checker the module's limits
     * @param clockSource the default clock source
     */
    protected EveWiring(SpiBus bus, SpiLanes lanes, TimingChecker checker, ClockSource clockSource) {
        this.bus = Objects.requireNonNull(bus, "spi");
        this.lanes = lanes;
        this.checker = checker;
        this.clockSource = clockSource;
    }

    /**
     * {@return this wiring, running at no more than that clock} Boot slows down further to its own limit. A clock above
     * the datasheet's is refused by {@link #open}, unless its limit is {@linkplain #waive waived}.
     */
    public final W spiClock(Frequency clock) {
        chosenClock = Optional.of(clock);
        return self();
    }

    @Override
    public final W waive(String symbol, String reason) {
        Waiver waiver = new Waiver(symbol, reason);
        waiver.addToDisplay(checker.configure(hostInterface()));
        waivers.add(waiver);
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
        return (polarity == null ? panel.backlightPolarity() : polarity) == BacklightPolarity.ACTIVE_LOW;
    }

    /** Refuses a bus that does not suit the module. */
    final Link link(EvePanel panel, EveProtocol protocol) {
        if (!bus.supports(lanes)) {
            throw new DisplayException(
                    panel.module(),
                    "open",
                    "this wiring needs " + lanes.count() + " data lanes, which the bus does not support");
        }

        return new Link(
                bus,
                protocol,
                lanes,
                SpiPlan.of(checker, hostInterface(), bus, Link.LEAST_TRANSFER, chosenClock, waivers));
    }

    private HostInterface hostInterface() {
        return switch (lanes) {
            case SINGLE -> HostInterface.SPI;
            case DUAL -> HostInterface.SPI_DUAL;
            case QUAD -> HostInterface.SPI_QUAD;
        };
    }
}
