package dev.panelgen.simulator.eve;

import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.VirtualPin;
import dev.panelgen.simulator.VirtualSpiBus;
import dev.panelgen.simulator.eve.chip.Chip;
import dev.panelgen.simulator.eve.chip.InterruptPin;
import dev.panelgen.simulator.eve.chip.Register;
import dev.panelgen.simulator.eve.chip.SpiPort;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.simulator.wire.HostPin;
import dev.panelgen.simulator.wire.Signals;
import dev.panelgen.simulator.wire.SpiHost;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * A module with a BT815. Give its bus and pins to a driver, then look at its {@link #screen()}.
 *
 * <p>It starts powered and asleep, with noise in its graphics memory. The chip works on after a transaction has ended,
 * so the methods that look at its work first {@link #settle()}.
 */
public final class VirtualEveModule extends VirtualModule {
    private static final int ADDRESS_SPACE = 1 << 22;

    private final Board board;
    private final Chip chip;
    private final VirtualSpiBus spi;
    private final VirtualPin powerDown;
    private final InputPin interrupt;

    /** Makes a module from its physical facts, which a generated driver has as its {@code PANEL}. */
    public VirtualEveModule(EvePanel panel) {
        super(panel.module());
        board = Board.of(this);
        chip = new Chip(panel, board);
        spi = new SpiHost(board, SpiLanes.QUAD, new SpiPort(board, chip));
        powerDown = HostPin.logged(board, Signals.PD_N, true, chip::setPowerDownLine);
        interrupt = new InterruptPin(board, chip);
        board.faults().onPlugIn(() -> chip.powerUp(powerDown.isHigh()));
    }

    /** {@return the SPI bus, which has one, two or four lanes as the host chooses} */
    public VirtualSpiBus spi() {
        return spi;
    }

    /** {@return the active-low PD_N line, which starts high} */
    public VirtualPin powerDown() {
        return powerDown;
    }

    /** {@return the active-low INT_N line} Waiting for an edge advances the clock. */
    public InputPin interrupt() {
        return interrupt;
    }

    /**
     * Advances the clock until the coprocessor has read all that it can and a pending swap has happened. That time is
     * no wait of the host's, and the transcript leaves it out.
     */
    public void settle() {
        synchronized (board) {
            chip.settle();
        }
    }

    /**
     * {@return a new picture of the glass, once the chip has settled} It is black while DISP or the pixel clock is off,
     * the chip is not active or the backlight is fully dark. A dim backlight does not dim it.
     */
    @Override
    public BufferedImage screen() {
        return settled(chip::screen);
    }

    /** {@return the words on show once the chip has settled, up to and with the first DISPLAY} */
    public List<Integer> displayList() {
        return settled(() -> chip.core().scanout().shownList());
    }

    /** {@return the tag at a point in the display list's coordinates once the chip has settled, or 0 off the screen} */
    public int tagAt(int x, int y) {
        return settled(() -> chip.core().scanout().tagAt(x, y));
    }

    /**
     * {@return a copy of part of the chip's address space, once it has settled}
     *
     * @throws IllegalArgumentException if the range is not within the 22-bit address space
     */
    public byte[] memory(int address, int length) {
        if (address < 0 || length < 0 || length > ADDRESS_SPACE - address) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "cannot look at %d bytes from 0x%X: addresses end at 0x3FFFFF", length, address));
        }
        return settled(() -> chip.core().bytesAt(address, length));
    }

    /**
     * {@return a register's value at this moment} Looking takes no time and clears no flag.
     *
     * @param name the datasheet's name, such as {@code REG_HCYCLE}
     * @throws IllegalArgumentException if the chip has no such register
     */
    public int register(String name) {
        Register register = Register.named(name);
        return now(() -> chip.core().peek(register));
    }

    /** {@return the chip's power state} */
    public PowerState powerState() {
        return now(chip::state);
    }

    /** {@return the part of the time for which the backlight shines, from 0 to 1} */
    public double brightness() {
        return now(chip::brightness);
    }

    /** {@return the means to make the chip and its board misbehave} */
    public EveFaults chipFaults() {
        return chip.trouble();
    }

    /** {@return what the host has used and this model ignores or guesses, once the chip has settled} */
    @Override
    public List<String> notModelled() {
        return settled(board::notModelled);
    }

    private <T> T now(Supplier<T> look) {
        synchronized (board) {
            chip.catchUp();
            return look.get();
        }
    }

    private <T> T settled(Supplier<T> look) {
        synchronized (board) {
            chip.settle();
            return look.get();
        }
    }
}
