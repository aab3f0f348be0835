package dev.panelgen.simulator.rgb;

import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.VirtualPin;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.simulator.wire.FramebufferHost;
import dev.panelgen.simulator.wire.HostPin;
import dev.panelgen.simulator.wire.Signals;
import dev.panelgen.simulator.wire.VideoTrace;
import dev.panelgen.timing.VideoMode;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/**
 * A bare RGB panel behind a host's display engine. Give its framebuffer and pins to a driver, then look at its
 * {@link #screen()}. Each pin is tied high until it is first asked for.
 *
 * <p>A video mode outside the datasheet is a violation when DISP rises, and at each flush while it is high.
 */
public final class VirtualRgbModule extends VirtualModule {
    private static final String DISP = "DISP";

    private final RgbPanel panel;
    private final VideoMode mode;
    private final Board board;
    private final Glass glass;
    private final FramebufferHost framebuffer;
    private @Nullable VirtualPin disp;
    private @Nullable VirtualPin reset;
    private @Nullable VirtualPin backlight;

    /** Makes a panel from a generated driver's {@code PANEL}, scanned in its typical mode from XRGB8888. */
    public VirtualRgbModule(RgbPanel panel) {
        this(panel, panel.typicalMode());
    }

    /** Makes a panel that the host scans in any mode, from XRGB8888. */
    public VirtualRgbModule(RgbPanel panel, VideoMode mode) {
        this(panel, mode, PixelLayout.XRGB8888, mode.size().width() * PixelLayout.XRGB8888.bytesPerPixel());
    }

    /**
     * Makes a panel that the host scans in any mode, from any framebuffer.
     *
     * @throws IllegalArgumentException if a row does not fit the stride, which counts bytes
     */
    public VirtualRgbModule(RgbPanel panel, VideoMode mode, PixelLayout layout, int stride) {
        super(panel.module());
        this.panel = panel;
        this.mode = mode;
        board = Board.of(this);
        glass = new Glass(panel, mode, board);
        framebuffer = new FramebufferHost(board, mode, layout, stride, glass::checkMode);
        board.faults().onPlugIn(this::powerUp);
        board.transcript().addEvent("scan " + mode + ", from " + layout.bitsPerPixel() + " bits a pixel");
    }

    /** {@return the host's framebuffer} It starts with noise, and what is written shows after a flush. */
    public Framebuffer framebuffer() {
        return framebuffer;
    }

    /** Sets whether the framebuffer tells its video mode, as it does at first. Many real hosts cannot. */
    public void reportVideoMode(boolean reports) {
        framebuffer.reportMode(reports);
    }

    /** {@return the DISP line, which starts low} The screen is black while it is low. */
    public VirtualPin disp() {
        synchronized (board) {
            if (disp == null) {
                disp = HostPin.logged(board, DISP, false, glass::setDisp);
                powerUp();
            }
            return disp;
        }
    }

    /** {@return the active-low reset line, for a panel that has one, which starts high} */
    public VirtualPin reset() {
        synchronized (board) {
            if (reset == null) {
                reset = HostPin.logged(board, Signals.RESET, true, glass::setReset);
            }
            return reset;
        }
    }

    /** {@return the backlight's switch, which starts low} The screen is black while it is low. */
    public VirtualPin backlight() {
        synchronized (board) {
            if (backlight == null) {
                backlight = HostPin.logged(board, Signals.BACKLIGHT, false, glass::setBacklight);
            }
            return backlight;
        }
    }

    @Override
    public BufferedImage screen() {
        synchronized (board) {
            return glass.shows() && isHigh(backlight)
                    ? ScanOut.read(framebuffer)
                    : new BufferedImage(panel.size().width(), panel.size().height(), BufferedImage.TYPE_INT_RGB);
        }
    }

    /**
     * {@return a recording of the pins from now on} The scan never stops, so only two frames of it are written, at the
     * recording's end: DCLK, HSYNC, VSYNC, DE, and the lowest bit of blue as D0.
     */
    @Override
    public Waveform recordWaveform() {
        return board.recordWaveform(() -> new VideoTrace(mode, panel.limits(), ScanOut.read(framebuffer)));
    }

    private void powerUp() {
        glass.powerUp(isHigh(disp), isHigh(reset));
    }

    private static boolean isHigh(@Nullable VirtualPin pin) {
        return pin == null || pin.isHigh();
    }
}
