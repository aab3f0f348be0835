package dev.panelgen.display;

import dev.panelgen.bus.BusException;
import dev.panelgen.pixel.ImagePixels;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What all drivers share: argument checks, clipping, reading images, reporting failures and taking turns.
 *
 * <p>A program uses it as a {@link Display}. The protected members are for the driver of each family of modules, which
 * supplies the {@code on...} methods. They run under this object's lock, are given only rectangles that are on the
 * screen and not empty, and let a {@link BusException} pass.
 */
public abstract class AbstractDisplay implements Display {
    private final String name;
    private final Size upright;
    private final Clip clip = new Clip();
    private final ImagePixels imagePixels = new ImagePixels();
    private volatile Rotation rotation;
    private boolean initUnfinished;
    private boolean closed;

    /**
     * Makes a display that has not touched its module yet.
     *
     * @param name the module's part number
     * @param upright the screen, seen upright
     * @param wiring has the rotation to start with
     */
    protected AbstractDisplay(String name, Size upright, DisplayWiring<?, ?> wiring) {
        this.name = Objects.requireNonNull(name, "name");
        this.upright = Objects.requireNonNull(upright, "upright");
        rotation = wiring.rotation;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final int width() {
        return rotation.swapsAxes() ? upright.height() : upright.width();
    }

    @Override
    public final int height() {
        return rotation.swapsAxes() ? upright.width() : upright.height();
    }

    @Override
    public final Rotation rotation() {
        return rotation;
    }

    @Override
    public final synchronized void setRotation(Rotation rotation) {
        Objects.requireNonNull(rotation, "rotation");
        requireOpen("setRotation");
        if (rotation != this.rotation) {
            this.rotation = rotation;
            perform("setRotation", this::onRotation);
        }
    }

    @Override
    public final synchronized void init() {
        requireOpen("init");
        initUnfinished = false;
        try {
            onInit();
        } catch (RuntimeException e) {
            initUnfinished = true;
            throw failed("init", e);
        }
    }

    @Override
    public final synchronized void draw(int[] pixels) {
        Frames.requireWhole(this, pixels);
        draw(pixels, 0, width(), 0, 0, width(), height());
    }

    @Override
    public final synchronized void draw(int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        requireSize(width, height);
        if (offset < 0 || stride < width) {
            throw new IllegalArgumentException(name + ": rows of " + width + " pixels cannot start at offset " + offset
                    + " with a stride of " + stride);
        }
        long needed = width == 0 || height == 0 ? 0 : offset + (height - 1L) * stride + width;
        if (needed > pixels.length) {
            throw new IllegalArgumentException(name + ": " + width + "x" + height + " pixels at offset " + offset
                    + " with a stride of " + stride + " need an array of " + needed + ", not " + pixels.length);
        }
        begin("draw");
        if (clip.set(x, y, width, height, width(), height())) {
            drawClipped(pixels, offset + (clip.y - y) * stride + (clip.x - x), stride);
        }
    }

    @Override
    public final synchronized void draw(
            BufferedImage image, int imageX, int imageY, int x, int y, int width, int height) {
        requireSize(width, height);
        if (imageX < 0 || imageY < 0 || width > image.getWidth() - imageX || height > image.getHeight() - imageY) {
            throw new IllegalArgumentException(name + ": " + width + "x" + height + " pixels at (" + imageX + ", "
                    + imageY + ") reach outside an image of " + image.getWidth() + "x" + image.getHeight());
        }
        begin("draw");
        if (clip.set(x, y, width, height, width(), height())) {
            int[] pixels =
                    imagePixels.read(image, imageX + (clip.x - x), imageY + (clip.y - y), clip.width, clip.height);
            drawClipped(pixels, imagePixels.offset(), imagePixels.stride());
        }
    }

    @Override
    public final synchronized void present(int[] frame) {
        Frames.requireWhole(this, frame);
        presentWhole(frame, 0, width());
    }

    @Override
    public final synchronized void present(BufferedImage frame) {
        Frames.requireWhole(this, frame);
        int[] pixels = imagePixels.read(frame, 0, 0, width(), height());
        presentWhole(pixels, imagePixels.offset(), imagePixels.stride());
    }

    @Override
    public final synchronized void fill(int x, int y, int width, int height, int rgb) {
        requireSize(width, height);
        begin("fill");
        if (clip.set(x, y, width, height, width(), height())) {
            try {
                onFill(clip.x, clip.y, clip.width, clip.height, rgb);
            } catch (RuntimeException e) {
                throw failed("fill", e);
            }
        }
    }

    @Override
    public final void sleep() {
        perform("sleep", this::onSleep);
    }

    @Override
    public final void wake() {
        perform("wake", this::onWake);
    }

    @Override
    public final synchronized void close() {
        if (!closed) {
            try {
                onClose();
            } catch (RuntimeException e) {
                throw failed("close", e);
            } finally {
                closed = true;
            }
        }
    }

    /** Resets the module and brings it up black, in the current rotation. If it fails, the next operation repeats it. */
    protected abstract void onInit();

    /** Follows a change of {@link #rotation}. */
    protected abstract void onRotation();

    /** Draws a rectangle whose first pixel is at {@code offset} and whose rows are {@code stride} pixels apart. */
    protected abstract void onDraw(int[] pixels, int offset, int stride, int x, int y, int width, int height);

    /** Shows a whole frame, of which it may leave out what the module has already. By default it draws all of it. */
    protected void onPresent(int[] pixels, int offset, int stride) {
        onDraw(pixels, offset, stride, 0, 0, width(), height());
    }

    /** Waits, for a bounded time, for the best moment for a {@link Presenter} to start a frame. By default that is now. */
    protected void onAwaitRefresh() {}

    /** Fills a rectangle. */
    protected abstract void onFill(int x, int y, int width, int height, int rgb);

    /** Darkens the screen and saves power. */
    protected abstract void onSleep();

    /** Shows the picture again. */
    protected abstract void onWake();

    /** Darkens the screen for good. It is called once. */
    protected abstract void onClose();

    /** Forgets whatever an operation that failed part way may have changed in the module. It must not use the bus. */
    protected abstract void onFailure();

    /** Runs a subclass's own operation in turn, on an open display, and reports a bus failure under its name. */
    protected final void perform(String operation, Runnable action) {
        query(operation, () -> {
            action.run();
            return operation;
        });
    }

    /** {@return the result of an operation that is run as by {@link #perform}} */
    protected final synchronized <T> T query(String operation, Supplier<T> action) {
        begin(operation);
        try {
            return action.get();
        } catch (RuntimeException e) {
            throw failed(operation, e);
        }
    }

    final synchronized void awaitRefresh() {
        begin("present");
        try {
            onAwaitRefresh();
        } catch (RuntimeException e) {
            throw failed("present", e);
        }
    }

    private void presentWhole(int[] pixels, int offset, int stride) {
        begin("present");
        try {
            onPresent(pixels, offset, stride);
        } catch (RuntimeException e) {
            throw failed("present", e);
        }
    }

    // Drawing does without perform(), whose lambda would be an allocation per frame.
    private void drawClipped(int[] pixels, int offset, int stride) {
        try {
            onDraw(pixels, offset, stride, clip.x, clip.y, clip.width, clip.height);
        } catch (RuntimeException e) {
            throw failed("draw", e);
        }
    }

    /** Starts an operation that cannot afford the lambda of {@link #perform}. The caller holds this object's lock. */
    protected final void begin(String operation) {
        requireOpen(operation);
        if (initUnfinished) {
            init();
        }
    }

    /** {@return what to throw for the failure of an operation that {@link #begin} started} */
    protected final RuntimeException failed(String operation, RuntimeException cause) {
        onFailure();
        return cause instanceof BusException ? new DisplayException(name, operation, cause) : cause;
    }

    private void requireOpen(String operation) {
        if (closed) {
            throw new IllegalStateException(name + ": " + operation + " was called after close");
        }
    }

    private void requireSize(int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException(name + ": a rectangle cannot be " + width + "x" + height);
        }
    }
}
