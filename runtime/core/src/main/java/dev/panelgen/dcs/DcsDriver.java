package dev.panelgen.dcs;

import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.dcs.ChipState.Switch;
import dev.panelgen.dcs.DcsProtocol.Role;
import dev.panelgen.dcs.link.Link;
import dev.panelgen.display.AbstractDisplay;
import dev.panelgen.display.Size;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.open.ResetLine;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated driver for a module that speaks the MIPI Display Command Set.
 *
 * <p>The protected members are for generated code. They include what only some controllers can do, which a driver offers
 * where its chip has the commands.
 */
public abstract class DcsDriver extends AbstractDisplay {
    /** Assumed: no panel refreshes more slowly than this, so a pulse that takes longer will not come. */
    private static final Duration LONGEST_REFRESH = Duration.ofMillis(100);

    private final Link link;
    private final TimingReport timingReport;
    private final Chip chip;
    private final FrameMemory memory;
    private final ScanLines scanLines;
    private final PixelFormat pixelFormat;
    private final @Nullable OutputPin reset;
    private final @Nullable OutputPin backlight;
    private final @Nullable InputPin tearing;
    private boolean backlightWanted = true;
    private boolean inversionAfterInit;

    /**
     * Checks the wiring's bus against the module's ratings, without sending anything.
     *
     * @param panel the module's physical facts
     * @param protocol its controller's commands
     * @param wiring the bus, pins and options
     */
    protected DcsDriver(DcsPanel panel, DcsProtocol protocol, DcsWiring<?, ?> wiring) {
        super(panel.module(), panel.glass().size(), wiring);
        DcsWiring.Connection connection = wiring.connect(protocol);
        link = connection.link();
        timingReport = ResetLine.qualify(connection.report(), wiring.reset);
        chip = new Chip(panel, protocol, link, wiring.missingReadPin);
        pixelFormat = wiring.pixelFormat;
        memory = new FrameMemory(chip, pixelFormat);
        scanLines = new ScanLines(chip);
        reset = wiring.reset;
        backlight = wiring.backlight;
        tearing = wiring.tearing;
    }

    /** {@return the verdicts on the configuration with which this driver was opened} */
    public final TimingReport timingReport() {
        return timingReport;
    }

    /** {@return the format in which pixels are sent} */
    public final PixelFormat pixelFormat() {
        return pixelFormat;
    }

    /**
     * Switches the backlight. It stays off while the module sleeps, and then follows this setting again.
     *
     * @throws IllegalStateException if the wiring has no backlight pin
     */
    public final void setBacklight(boolean on) {
        requireWired(backlight, "setBacklight", "backlight");
        perform("setBacklight", () -> {
            backlightWanted = on;
            light(on && !chip.state.meantToSleep);
        });
    }

    /** Gives the steps of the module's init code, which follow the reset. */
    protected abstract void initCode(DcsInit init);

    /** {@return a channel for the controller's typed commands} */
    protected final DcsChannel channel() {
        return new DcsChannel(this, chip, memory);
    }

    /** Shows the negative of what init left, or ends that. */
    protected final void applyInversion(boolean inverted) {
        perform(
                "setInverted",
                () -> chip.send(inverted != inversionAfterInit ? Role.INVERSION_ON : Role.INVERSION_OFF));
    }

    /** Enters or leaves idle mode. */
    protected final void applyIdle(boolean idle) {
        perform("setIdle", () -> chip.send(idle ? Role.IDLE_ON : Role.IDLE_OFF));
    }

    /** {@return whether the chip's memory rows are rows of the screen in the current rotation, and not columns} */
    protected final boolean memoryRowsAreScreenRows() {
        return !memory.order(rotation()).exchanged();
    }

    /** Scrolls the lines between two fixed bands towards the screen's top or left. */
    protected final void applyScroll(int offset, int fixedStart, int fixedEnd) {
        scanLines.checkScroll(fixedStart, fixedEnd);
        perform("scroll", () -> scanLines.scroll(memory.order(rotation()), offset, fixedStart, fixedEnd));
    }

    /** Shows only some lines, counted from the screen's top or left. */
    protected final void applyPartialMode(int first, int count) {
        scanLines.checkPartial(first, count);
        perform("setPartialMode", () -> scanLines.partialMode(memory.order(rotation()), first, count));
    }

    /** Ends scrolling and partial mode. */
    protected final void applyNormalMode() {
        perform("setNormalMode", scanLines::normalMode);
    }

    /** Makes the tearing output give one pulse a frame, or silences it. */
    protected final void applyTearingSignal(boolean on) {
        perform("setTearingSignal", on ? this::pulseEachFrame : () -> chip.send(Role.TEARING_OFF));
    }

    /** {@return whether the tearing output's next pulse for a frame began within the limit} */
    protected final boolean awaitTearingPulse(Duration limit) {
        Objects.requireNonNull(limit, "limit");
        InputPin pin = requireWired(tearing, "awaitVerticalBlank", "tearing");
        return query("awaitVerticalBlank", () -> awaitPulse(pin, limit));
    }

    /** {@return a rectangle of the screen as display memory holds it} */
    protected final synchronized int[] readMemory(int x, int y, int width, int height) {
        if (x < 0 || y < 0 || width < 0 || height < 0 || width > width() - x || height > height() - y) {
            throw new IllegalArgumentException(name() + ": " + width + "x" + height + " pixels at (" + x + ", " + y
                    + ") are not all on a screen of " + width() + "x" + height());
        }
        return query(
                "readPixels", () -> width * height == 0 ? new int[0] : memory.read(rotation(), x, y, width, height));
    }

    @Override
    protected final void onInit() {
        light(false);
        link.keepRating(true);
        memory.shadow.resize(new Size(width(), height()));
        chip.reset(reset);
        DcsInit init = new DcsInit(chip, memory, rotation());
        initCode(init);
        init.finish();
        link.keepRating(false);
        inversionAfterInit = chip.state.inversionOn;
        light(backlightWanted);
    }

    @Override
    protected final void onRotation() {
        memory.shadow.resize(new Size(width(), height()));
        // Their lines were counted in the old rotation.
        scanLines.normalMode();
        memory.orient(rotation());
    }

    @Override
    protected final void onDraw(int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        scanLines.finishNormalMode();
        memory.draw(rotation(), pixels, offset, stride, x, y, width, height);
    }

    @Override
    protected final void onPresent(int[] pixels, int offset, int stride) {
        scanLines.finishNormalMode();
        memory.present(rotation(), pixels, offset, stride);
    }

    @Override
    protected final void onAwaitRefresh() {
        if (tearing != null && chip.state.awake != Switch.OFF && chip.protocol.has(Role.TEARING_ON)) {
            awaitPulse(tearing, LONGEST_REFRESH);
        }
    }

    @Override
    protected final void onFill(int x, int y, int width, int height, int rgb) {
        scanLines.finishNormalMode();
        memory.fill(rotation(), x, y, width, height, rgb);
    }

    @Override
    protected final void onSleep() {
        chip.state.meantToSleep = true;
        light(false);
        if (chip.state.displayOn != Switch.OFF) {
            chip.send(Role.DISPLAY_OFF);
        }
        if (chip.state.awake != Switch.OFF) {
            chip.send(Role.SLEEP_IN);
        }
    }

    @Override
    protected final void onWake() {
        boolean wasAsleep = chip.state.meantToSleep;
        try {
            if (chip.state.awake != Switch.ON) {
                chip.send(Role.SLEEP_OUT);
            }
            if (chip.state.displayOn != Switch.ON) {
                chip.send(Role.DISPLAY_ON);
            }
        } catch (RuntimeException e) {
            // The chip may never have heard the command.
            chip.state.meantToSleep = wasAsleep;
            throw e;
        }
        light(backlightWanted);
    }

    @Override
    protected final void onClose() {
        onSleep();
        // The next driver, or whoever cuts the power, cannot know of a pause that is still running.
        chip.awaitAllPauses();
    }

    @Override
    protected final void onFailure() {
        chip.state.forget();
        memory.shadow.forget();
    }

    final void command(Opcode command, Runnable action) {
        perform(command.name(), () -> {
            memory.expect(command.code());
            action.run();
        });
    }

    final int[] reply(Opcode command, Supplier<int[]> action) {
        return query(command.name(), action);
    }

    private boolean awaitPulse(InputPin pin, Duration limit) {
        pulseEachFrame();
        pin.awaitEdge(InputPin.Edge.RISING, Duration.ZERO);
        return pin.awaitEdge(InputPin.Edge.RISING, limit);
    }

    private void pulseEachFrame() {
        if (chip.state.framePulse != Switch.ON) {
            chip.send(Role.TEARING_OFF);
            chip.send(Role.TEARING_ON, 0, 1);
        }
    }

    private void light(boolean on) {
        if (backlight != null) {
            backlight.set(on);
        }
    }

    private <P> P requireWired(@Nullable P pin, String operation, String option) {
        if (pin == null) {
            throw new IllegalStateException(
                    name() + ": " + operation + " needs a pin: call " + option + "(pin) on the wiring before open()");
        }
        return pin;
    }
}
