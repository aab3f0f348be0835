package dev.panelgen.eve;

import dev.panelgen.display.AbstractDisplay;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Size;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.units.Frequency;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated driver for a module with an EVE controller.
 *
 * <p>The screen shows one frame at a time. {@link #frame} builds one. {@code draw}, {@code present} and {@code fill}
 * set pixels of the canvas, a screen-sized bitmap in graphics memory, and show it alone unless the frame on the screen
 * {@linkplain EveFrame#canvas includes it}.
 *
 * <p>The protected members are for generated code.
 *
 * @param <F> the controller's generated frame builder
 */
public abstract class EveDriver<F extends EveFrame<F>> extends AbstractDisplay {
    private final Engine engine;
    private final Function<EveChannel, F> frames;
    private final Turns turns;
    private final Events events;
    private @Nullable F builder;

    /**
     * Checks the wiring's bus against the module's ratings, without sending anything.
     *
     * @param panel the module's physical facts
     * @param protocol what the engine needs to know of its controller
     * @param wiring the bus, pins and options
     * @param frames makes the controller's frame builder
     */
    @SuppressWarnings("this-escape") // The parts only keep the references.
    protected EveDriver(EvePanel panel, EveProtocol protocol, EveWiring<?, ?> wiring, Function<EveChannel, F> frames) {
        super(panel.module(), panel.size(), wiring);
        this.frames = frames;
        engine = new Engine(panel, protocol, wiring, this::recover);
        turns = new Turns(this, engine);
        events = new Events(this, turns, engine, wiring.interrupt);
    }

    /** {@return the verdicts on the configuration with which this driver was opened} */
    public final TimingReport timingReport() {
        return engine.timingReport;
    }

    /** {@return the builder, at the start of a new frame, which {@link EveFrame#show} ends} */
    public final F frame() {
        return builder().start(true);
    }

    /** {@return the builder, empty, for commands that are not part of a frame, which {@link EveFrame#submit} ends} */
    public final F commands() {
        return builder().start(false);
    }

    /**
     * Waits until the chip has run all that was sent, and the last frame is on the screen.
     *
     * @throws CoprocessorFault if it refused a command
     */
    public final void awaitIdle() {
        turns.run("awaitIdle", engine::awaitShown);
    }

    /**
     * {@return a copy of an image in graphics memory} One with pixels that are not opaque keeps its alpha, at four bits
     * a channel; any other is stored as RGB565.
     *
     * @throws DisplayException if there is no room
     */
    public final EveImage upload(BufferedImage image) {
        Size size = engine.images.requireSize(image.getWidth(), image.getHeight());
        return turns.ask("upload", () -> engine.images.upload(image, size));
    }

    /** {@return an opaque image in graphics memory, from {@code width * height} pixels of {@code 0xRRGGBB}} */
    public final EveImage upload(int[] rgb, int width, int height) {
        return uploadPixels(rgb, width, height, false);
    }

    /** {@return an image with alpha in graphics memory, from {@code width * height} pixels of {@code 0xAARRGGBB}} */
    public final EveImage uploadArgb(int[] argb, int width, int height) {
        return uploadPixels(argb, width, height, true);
    }

    /**
     * {@return an image in graphics memory, from the bytes of a PNG or JPEG file} The chip decodes true-colour files.
     * Grey and paletted ones are decoded on the host.
     *
     * @throws IllegalArgumentException if the file is damaged or of a kind that the chip refuses; nothing was sent
     */
    public final EveImage upload(byte[] pngOrJpeg) {
        ImageFile file = ImageFile.inspect(name(), pngOrJpeg);
        Size size = engine.images.requireSize(file.width(), file.height());
        return turns.ask("upload", () -> engine.images.upload(file, size));
    }

    /**
     * Gives an image new pixels where it lies, and allocates nothing. A frame that shows it changes at once.
     *
     * @param pixels all of them, as {@code 0xAARRGGBB} if the image {@linkplain EveImage#hasAlpha has alpha} and else
     *     as {@code 0xRRGGBB}
     * @throws IllegalStateException if the image is closed, lost in a reset, or another display's
     */
    public final synchronized void replacePixels(EveImage image, int[] pixels) {
        image.requireIn(engine.memory);
        engine.images.requirePixels(pixels, image.width(), image.height());
        begin("replacePixels");
        try {
            turns.enter("replacePixels");
            engine.images.replace(image, pixels);
            engine.leave();
        } catch (RuntimeException e) {
            throw turnFailed("replacePixels", e);
        }
    }

    /** {@return bytes of graphics memory that no image will overlap, for commands that take an address} */
    public final Allocation allocate(int bytes) {
        if (bytes < 1) {
            throw new IllegalArgumentException(name() + ": cannot allocate " + bytes + " bytes");
        }
        return turns.ask("allocate", () -> engine.memory.allocate(bytes));
    }

    /** {@return the bytes of graphics memory that are free, in one piece or several} */
    public final int freeMemory() {
        return engine.memory.freeBytes();
    }

    /** Frees the canvas's memory, and blacks the screen if it shows the canvas. The next use starts a black one. */
    public final void releaseCanvas() {
        turns.run("releaseCanvas", engine::releaseCanvas);
    }

    /** {@return a copy of the chip's memory, once the coprocessor has run all that was sent} */
    public final byte[] readMemory(int address, int length) {
        engine.chip.requireAddressable(address, length);
        return turns.ask("readMemory", () -> {
            engine.fifo.drain();
            return engine.chip.link.read(address, length);
        });
    }

    /** Writes to the chip's memory, once the coprocessor has run all that was sent. */
    public final void writeMemory(int address, byte[] bytes) {
        engine.chip.requireAddressable(address, bytes.length);
        turns.run("writeMemory", () -> {
            engine.fifo.drain();
            engine.canvas.expectWrite(address, bytes.length);
            engine.chip.link.write(address, bytes, 0, bytes.length);
        });
    }

    /**
     * {@return the tag of what the screen shows at a point; 0 off the screen and while the module sleeps} The chip
     * answers as it scans, so this takes up to two of its frames. Other threads can draw meanwhile.
     */
    public final int tagAt(int x, int y) {
        return events.tagAt(x, y);
    }

    /** Sets the backlight, from 0 for dark to 1. It is dark while the module sleeps, and then follows this again. */
    public final void setBacklight(double level) {
        if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException(name() + ": a backlight level is from 0 to 1, not " + level);
        }
        turns.run("setBacklight", () -> engine.backlight.setLevel(level, engine.power.isAwake()));
    }

    /** Sets the frequency at which the backlight is pulsed. */
    public final void setBacklightFrequency(Frequency frequency) {
        engine.backlight.requireInRange(frequency);
        turns.run("setBacklightFrequency", () -> engine.backlight.setFrequency(frequency));
    }

    /**
     * Stops the chip's oscillator until {@link #wake}. Picture and images are kept. A backlight that is active low may
     * shine meanwhile, since only a running core is known to hold it off; {@link #sleep} is dark under either polarity.
     */
    public final void deepSleep() {
        perform("deepSleep", () -> engine.rest("deepSleep", Power.Mode.SLEEP));
    }

    /** As {@link #deepSleep}, but with the oscillator left running. A backlight that is active low may shine here too. */
    public final void standby() {
        perform("standby", () -> engine.rest("standby", Power.Mode.STANDBY));
    }

    /**
     * Cuts the core's power. Picture and images are lost, and the next use boots the chip again. The chip's PWM output
     * then falls, so a backlight that is active low may shine.
     */
    public final void powerDown() {
        perform("powerDown", () -> engine.rest("powerDown", Power.Mode.POWER_DOWN));
    }

    /**
     * Gives the steps from a chip that was reset and is asleep to a black picture with the backlight off. They run on
     * one lane at the boot clock. Afterwards the engine sets the lanes, clock, rotation and backlight level.
     */
    protected abstract void boot(EveSteps steps);

    /** Gives the steps that restart the coprocessor with an empty FIFO. The engine has read the fault's text before. */
    protected abstract void recover(EveSteps steps);

    /** {@return a channel for the controller's typed registers} */
    protected final EveChannel channel() {
        return new EveChannel(this, turns, engine);
    }

    /** Lets the events of a mask reach the interrupt output, and forgets earlier ones. Zero switches the output off. */
    protected final void applyInterruptMask(int mask) {
        turns.run("enableInterrupts", () -> engine.setInterruptMask(mask));
    }

    /**
     * {@return the enabled events since the last call, waiting up to the limit for one; zero if none came} It waits on
     * the interrupt pin where that is wired, and polls otherwise. Other threads can draw meanwhile.
     */
    protected final int awaitInterruptFlags(Duration limit) {
        return events.awaitInterrupts(limit);
    }

    @Override
    protected final void onInit() {
        engine.init(this::boot, rotation());
    }

    @Override
    protected final void onRotation() {
        turns.run("setRotation", () -> engine.rotate(rotation()));
    }

    @Override
    protected final void onDraw(int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        try {
            turns.enter("draw");
            engine.canvas.draw(pixels, offset, stride, x, y, width, height);
            engine.showCanvas();
            engine.leave();
        } catch (RuntimeException e) {
            throw engine.abandon(e);
        }
    }

    @Override
    protected final void onPresent(int[] pixels, int offset, int stride) {
        try {
            turns.enter("present");
            engine.canvas.present(pixels, offset, stride);
            engine.showCanvas();
            engine.leave();
        } catch (RuntimeException e) {
            throw engine.abandon(e);
        }
    }

    @Override
    protected final void onFill(int x, int y, int width, int height, int rgb) {
        try {
            turns.enter("fill");
            engine.canvas.fill(x, y, width, height, rgb);
            engine.showCanvas();
            engine.leave();
        } catch (RuntimeException e) {
            throw engine.abandon(e);
        }
    }

    @Override
    protected final void onSleep() {
        bootIfLit();
        engine.rest("sleep", engine.power.darkMode());
    }

    @Override
    protected final void onWake() {
        turns.enter("wake");
        engine.power.wake();
    }

    @Override
    protected final void onClose() {
        bootIfLit();
        engine.close();
    }

    @Override
    protected final void onFailure() {
        // Each other part marks itself as unsure before a step that can be cut short, and repairs that at its next use.
        engine.canvas.forget();
    }

    // Turns cannot reach the protected methods of another package.
    final void beginTurn(String operation) {
        begin(operation);
    }

    final RuntimeException turnFailed(String operation, RuntimeException cause) {
        return failed(operation, engine.abandon(cause));
    }

    private void bootIfLit() {
        if (engine.power.needsBootToDarken()) {
            init();
        }
    }

    private EveImage uploadPixels(int[] pixels, int width, int height, boolean alpha) {
        Size size = engine.images.requireSize(width, height);
        engine.images.requirePixels(pixels, width, height);
        return turns.ask("upload", () -> engine.images.upload(pixels, 0, width, size, alpha));
    }

    private synchronized F builder() {
        if (builder == null) {
            builder = frames.apply(channel());
        }
        return builder;
    }
}
