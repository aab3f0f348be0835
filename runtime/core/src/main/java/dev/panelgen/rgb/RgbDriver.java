package dev.panelgen.rgb;

import dev.panelgen.display.AbstractDisplay;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Size;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.open.Refusal;
import dev.panelgen.timing.open.ResetLine;
import java.util.List;

/** The base of every generated driver for a panel that the host scans out of a {@link Framebuffer}. */
public abstract class RgbDriver extends AbstractDisplay {
    private final VideoMode videoMode;
    private final TimingReport timingReport;
    private final Picture picture;
    private final RgbPins pins;
    private boolean backlightWanted = true;

    /**
     * For generated code: checks the wiring's framebuffer and video mode against the panel, without touching either.
     *
     * @param wiring the panel, its framebuffer, pins and options
     */
    protected RgbDriver(RgbWiring<?, ?> wiring) {
        super(wiring.panel.module(), wiring.panel.size(), wiring);
        RgbPanel panel = wiring.panel;
        requireTaken(wiring, "the wiring's", wiring.videoMode);
        requireFit(panel, wiring.framebuffer);
        Polarities declared = wiring.videoMode.polarities();
        videoMode = wiring.framebuffer
                .videoMode()
                .map(host -> host.withPolarities(declared.withSync(
                        host.polarities().hsync(), host.polarities().vsync())))
                .orElse(wiring.videoMode);
        timingReport = ResetLine.qualify(requireTaken(wiring, "the host's", videoMode), wiring.reset);
        picture = new Picture(wiring.framebuffer);
        pins = new RgbPins(wiring);
    }

    /** {@return the verdicts on the configuration with which this driver was opened} */
    public final TimingReport timingReport() {
        return timingReport;
    }

    /** {@return the mode that the host reported when this driver was opened, or else the wiring's} */
    public final VideoMode videoMode() {
        return videoMode;
    }

    /**
     * Switches the backlight. It stays off while the panel sleeps, and then follows this setting again.
     *
     * @throws IllegalStateException if the wiring has no backlight pin
     */
    public final void setBacklight(boolean on) {
        if (!pins.hasBacklight()) {
            throw new IllegalStateException(
                    name() + ": setBacklight needs a pin: call backlight(pin) on the wiring before open()");
        }
        perform("setBacklight", () -> {
            backlightWanted = on;
            pins.light(on && pins.isOn());
        });
    }

    @Override
    protected final void onInit() {
        onRotation();
        pins.restart();
        picture.clear();
        pins.switchOn();
        pins.light(backlightWanted);
    }

    @Override
    protected final void onRotation() {
        // Each rectangle is turned as it is drawn.
        picture.shadow.resize(new Size(width(), height()));
    }

    @Override
    protected final void onDraw(int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        picture.draw(rotation(), pixels, offset, stride, x, y, width, height);
    }

    @Override
    protected final void onPresent(int[] pixels, int offset, int stride) {
        picture.present(rotation(), pixels, offset, stride);
    }

    @Override
    protected final void onFill(int x, int y, int width, int height, int rgb) {
        picture.fill(rotation(), x, y, width, height, rgb);
    }

    @Override
    protected final void onSleep() {
        pins.switchOff();
        if (!pins.hasDisp()) {
            picture.hide();
        }
    }

    @Override
    protected final void onWake() {
        if (!pins.hasDisp()) {
            picture.show();
        }
        pins.switchOn();
        pins.light(backlightWanted);
    }

    @Override
    protected final void onClose() {
        onSleep();
    }

    @Override
    protected final void onFailure() {
        picture.shadow.forget();
    }

    private static TimingReport requireTaken(RgbWiring<?, ?> wiring, String whose, VideoMode mode) {
        RgbPanel panel = wiring.panel;
        TimingReport report = wiring.configuration
                .videoMode(mode)
                .resetPulse(wiring.resetPulse)
                .check();
        List<String> objections = panel.objectionsTo(
                mode, report.failures().stream().map(LimitResult::limit).toList());
        if (!objections.isEmpty()) {
            throw new DisplayException(
                    panel.module(),
                    "open",
                    whose + " video mode (" + mode + ") is outside the datasheet: " + String.join("; ", objections)
                            + ". The typical mode is " + panel.typicalMode()
                            + (report.passed() ? "" : ". " + Refusal.advice(report.failures())));
        }
        return report;
    }

    private static void requireFit(RgbPanel panel, Framebuffer framebuffer) {
        if (!framebuffer.size().equals(panel.size())) {
            throw new DisplayException(
                    panel.module(),
                    "open",
                    "the framebuffer is " + framebuffer.size() + ", but the panel is " + panel.size()
                            + ". Check that it is this panel's, and that the host does not rotate it");
        }
        int rowBytes = panel.size().width() * framebuffer.layout().bytesPerPixel();
        long stride = framebuffer.stride();
        if (stride < rowBytes || stride * panel.size().height() > Integer.MAX_VALUE) {
            throw new DisplayException(
                    panel.module(),
                    "open",
                    "a framebuffer with rows of " + rowBytes + " bytes cannot have a stride of " + stride);
        }
    }
}
