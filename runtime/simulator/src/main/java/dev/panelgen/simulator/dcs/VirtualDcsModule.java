package dev.panelgen.simulator.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.VirtualPin;
import dev.panelgen.simulator.VirtualSpiBus;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.simulator.wire.HostPin;
import dev.panelgen.simulator.wire.ModulePin;
import dev.panelgen.simulator.wire.ParallelHost;
import dev.panelgen.simulator.wire.Signals;
import dev.panelgen.simulator.wire.SpiHost;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/**
 * A DCS module, strapped for one interface. Give its bus and pins to a driver, then look at its {@link #screen()}.
 *
 * <p>It starts powered and out of reset: asleep, with the display off and noise in its memory. A controller whose name
 * starts with {@code ILI9341} has that chip's extended commands; any other has the standard commands alone.
 */
public final class VirtualDcsModule extends VirtualModule {
    private final DcsPanel panel;
    private final HostInterface hostInterface;
    private final Board board;
    private final Chip chip;
    private final @Nullable VirtualSpiBus spi;
    private final @Nullable ParallelBus parallel;
    private final @Nullable VirtualPin dc;
    private final VirtualPin reset;
    private final InputPin tearing;
    private @Nullable VirtualPin backlight;

    /**
     * Makes a module from its physical facts, which a generated driver has as its {@code PANEL}.
     *
     * @throws IllegalArgumentException if the interface is not one of the six that DCS chips have
     */
    public VirtualDcsModule(DcsPanel panel, HostInterface hostInterface) {
        super(panel.module());
        boolean fourWire = hostInterface == HostInterface.SPI_4WIRE;
        boolean serial = fourWire || hostInterface == HostInterface.SPI_3WIRE;
        if (!serial && !hostInterface.isParallel()) {
            throw new IllegalArgumentException(panel.module() + " is a DCS module and cannot be wired for "
                    + hostInterface + ": use spi-4wire, spi-3wire, parallel-8, parallel-9, parallel-16 or parallel-18");
        }
        this.panel = panel;
        this.hostInterface = hostInterface;
        board = Board.of(this);
        chip = new Chip(panel, hostInterface, board);
        SerialPort port = new SerialPort(chip, !fourWire);
        spi = serial ? new SpiHost(board, SpiLanes.SINGLE, port) : null;
        parallel = serial ? null : new ParallelHost(board, hostInterface.dataLines(), new ParallelPort(chip));
        dc = fourWire ? new HostPin(board, Signals.DC, false, (high, time) -> port.setDataLine(high)) : null;
        reset = HostPin.logged(board, Signals.RESET, true, chip::setResetLine);
        tearing = new ModulePin(board, "TE", chip.tearing());
        board.faults().onPlugIn(() -> {
            port.setDataLine(dc != null && dc.isHigh());
            chip.powerUp(reset.isHigh());
        });
    }

    /**
     * {@return the SPI bus}
     *
     * @throws IllegalStateException if the module is wired for an 8080 bus
     */
    public VirtualSpiBus spi() {
        return wired(spi, "SPI bus: use parallel()");
    }

    /**
     * {@return the 8080 bus, which drives D/C itself}
     *
     * @throws IllegalStateException if the module is wired for SPI
     */
    public ParallelBus parallel() {
        return wired(parallel, "8080 bus: use spi()");
    }

    /**
     * {@return the D/C line of 4-wire SPI, which starts low}
     *
     * @throws IllegalStateException on any other interface
     */
    public VirtualPin dc() {
        String reason = hostInterface.isParallel() ? "the bus drives that line" : "D/C is the first bit of each word";
        return wired(dc, "D/C pin of its own: " + reason);
    }

    /** {@return the active-low reset line, which starts high} */
    public VirtualPin reset() {
        return reset;
    }

    /**
     * {@return the backlight's switch, which starts low} Until this is first called the backlight is wired to the
     * supply; from then on the screen is black while the pin is low.
     */
    public VirtualPin backlight() {
        synchronized (board) {
            if (backlight == null) {
                backlight = HostPin.logged(board, Signals.BACKLIGHT, false, (high, time) -> {});
            }
            return backlight;
        }
    }

    /** {@return the TE line, which pulses high while the chip is awake and its tearing signal is on} */
    public InputPin tearing() {
        return tearing;
    }

    @Override
    public BufferedImage screen() {
        synchronized (board) {
            boolean lit = board.faults().isPluggedIn() && (backlight == null || backlight.isHigh());
            return lit ? chip.picture() : GlassView.dark(panel.glass());
        }
    }

    private <T> T wired(@Nullable T part, String missing) {
        if (part == null) {
            throw new IllegalStateException(
                    "this virtual " + panel.module() + " is wired for " + hostInterface + ", which has no " + missing);
        }
        return part;
    }
}
