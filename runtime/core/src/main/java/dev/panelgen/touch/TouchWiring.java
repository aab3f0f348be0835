package dev.panelgen.touch;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Size;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.open.Refusal;
import dev.panelgen.timing.rules.Report;
import dev.panelgen.timing.rules.Waiver;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a touch chip is connected. A driver's {@code touch} method gives a subclass with the pins that its module has.
 * The protected members are for generated code.
 *
 * @param <W> that subclass
 */
public abstract class TouchWiring<W extends TouchWiring<W>> {
    private static final Duration LONGEST = Duration.ofHours(1);

    final Display display;
    final I2cBus bus;
    final TouchChip chip;
    final TouchPanel panel;
    final int points;
    private final Configuration configuration;
    private final TimingChecker checker;

    @Nullable
    OutputPin reset;

    @Nullable
    OutputPin wake;

    @Nullable
    InputPin interrupt;

    int address;
    boolean addressGiven;
    Size range;
    boolean mirrorX;
    boolean mirrorY;
    boolean swapped;
    Duration pollInterval = Duration.ofMillis(10);
    Duration releaseAfter = Duration.ofMillis(500);

    /**
     * Starts with no pins and the module's own settings.
     *
     * @param display the display whose rotation touches follow
     * @param bus the chip's bus
     * @param chip its protocol
     * @param panel the sensor's facts
     * @param points the most fingers that a valid report holds
     * @param checker the module's limits
     */
    protected TouchWiring(
            Display display, I2cBus bus, TouchChip chip, TouchPanel panel, int points, TimingChecker checker) {
        configuration = checker.configure(checker.interfaces().get(0));
        this.checker = checker;
        this.display = display;
        this.bus = Objects.requireNonNull(bus, "bus");
        this.chip = chip;
        this.panel = panel;
        this.points = points;
        address = panel.address();
        range = panel.range();
        mirrorX = panel.mirrorX();
        mirrorY = panel.mirrorY();
        swapped = panel.swapped();
    }

    /** {@return this wiring, with the chip's x reversed from what the spec says} */
    public final W mirrorX() {
        mirrorX = !panel.mirrorX();
        return self();
    }

    /** {@return this wiring, with the chip's y reversed from what the spec says} */
    public final W mirrorY() {
        mirrorY = !panel.mirrorY();
        return self();
    }

    /** {@return this wiring, with x and y exchanged from what the spec says} As on Linux, mirroring comes first. */
    public final W swapAxes() {
        swapped = !panel.swapped();
        return self();
    }

    /** {@return this wiring, for a chip that reports that many values along its own x and y} */
    public final W range(int alongX, int alongY) {
        range = new Size(alongX, alongY);
        return self();
    }

    /**
     * {@return this wiring, for a chip at another 7-bit address}
     *
     * @throws IllegalArgumentException unless it is from 0x08 to 0x77, and one of the two of a chip that has a choice
     */
    public final W address(int sevenBits) {
        if (sevenBits < 0x08 || sevenBits > 0x77) {
            throw new IllegalArgumentException(
                    "%s: a 7-bit I2C address is from 0x08 to 0x77, not 0x%02X".formatted(panel.module(), sevenBits));
        }
        int other = chip.otherAddress(panel.address());
        if (other != panel.address() && sevenBits != panel.address() && sevenBits != other) {
            throw new IllegalArgumentException("%s: the %s is at 0x%02X or 0x%02X, not 0x%02X"
                    .formatted(panel.module(), panel.controller(), panel.address(), other, sevenBits));
        }
        address = sevenBits;
        addressGiven = true;
        return self();
    }

    /** {@return this wiring, with the pause between two reads of {@link Touch#await}} The default is 10 ms. */
    public final W pollInterval(Duration interval) {
        pollInterval = checked("poll interval", interval);
        return self();
    }

    /** {@return this wiring, with the time for which a finger stays down without good news} The default is 500 ms. */
    public final W releaseAfter(Duration time) {
        releaseAfter = checked("release time", time);
        return self();
    }

    /**
     * {@return this wiring, allowed to break the limit of that symbol} The waiver stays in the report.
     *
     * @throws IllegalArgumentException if the reason is empty, or there is no such I2C limit that can be waived
     */
    public final W waive(String symbol, String reason) {
        Waiver waiver = new Waiver(symbol, reason);
        List<Limit> limits = checker.limits(checker.interfaces().get(0), bus.fixedClock());
        waiver.requireAmong(limits.stream().filter(Waiver::isOfTouch).toList(), panel.module() + " touch");
        waiver.addTo(configuration);
        return self();
    }

    /**
     * {@return the touch sensor, reset as far as its wiring allows and answering}
     *
     * @throws DisplayException if the bus's clock is known and too fast, if the chip does not answer, or the bus or a pin fails
     */
    public final Touch open() {
        Touch touch = new Touch(this);
        touch.open();
        return touch;
    }

    /** {@return this wiring, with the chip's reset pin} */
    protected final W useResetPin(OutputPin pin) {
        reset = Objects.requireNonNull(pin, "reset");
        return self();
    }

    /** {@return this wiring, with the chip's wake pin} */
    protected final W useWakePin(OutputPin pin) {
        wake = Objects.requireNonNull(pin, "wake");
        return self();
    }

    /** {@return this wiring, with the chip's interrupt line} */
    protected final W useInterruptPin(InputPin pin) {
        interrupt = Objects.requireNonNull(pin, "interrupt");
        return self();
    }

    /** Returns the verdicts on the I2C rows, and refuses a bus that is known to break one. */
    final TimingReport checkClock() {
        bus.fixedClock().ifPresent(configuration::i2cClock);
        TimingReport report = new Report(
                panel.module() + " touch",
                configuration.check().results().stream()
                        .filter(result -> Waiver.isOfTouch(result.limit()))
                        .toList());
        if (!report.passed()) {
            throw new DisplayException(
                    panel.module(),
                    "open",
                    "the I2C bus of the " + panel.controller() + " is outside the datasheet: "
                            + Refusal.describe(report.failures()) + ". " + Refusal.advice(report.failures()));
        }
        return report;
    }

    private Duration checked(String what, Duration time) {
        if (time.compareTo(Duration.ofMillis(1)) < 0 || time.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(panel.module() + ": a " + what + " is from 1 ms to 1 h, not " + time);
        }
        return time;
    }

    @SuppressWarnings("unchecked") // A subclass names itself as W.
    private W self() {
        return (W) this;
    }
}
