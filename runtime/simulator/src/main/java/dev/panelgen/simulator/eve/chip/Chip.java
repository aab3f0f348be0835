package dev.panelgen.simulator.eve.chip;

import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.simulator.eve.PowerState;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import java.awt.image.BufferedImage;

/** What a reset of the core leaves alone: the power state, the clock selection and PD_N. */
public final class Chip {
    private static final int DEFAULT_MULTIPLIER = 5;
    private static final int REFERENCE_MEGAHERTZ = 12;

    private final EvePanel panel;
    private final Board board;
    private final Rules rules;
    private final Trouble trouble;
    private final InterruptLine interruptLine = new InterruptLine();
    private Core core;
    private PowerState state = PowerState.SLEEP;
    private boolean externalClock;
    private int multiplier = DEFAULT_MULTIPLIER;
    private boolean heldDown;
    private long heldSince;
    private long time;

    public Chip(EvePanel panel, Board board) {
        this.panel = panel;
        this.board = board;
        rules = new Rules(panel, board);
        trouble = new Trouble(board, this);
        core = newCore();
    }

    private Core newCore() {
        return new Core(panel, board, rules, trouble, interruptLine, () -> multiplier * REFERENCE_MEGAHERTZ);
    }

    /** Starts afresh, as when the supply comes on or PD_N changes. */
    public void powerUp(boolean powerDownHigh) {
        time = board.clock().nanoTime();
        heldDown = !powerDownHigh;
        heldSince = time;
        state = heldDown ? PowerState.POWER_DOWN : PowerState.SLEEP;
        externalClock = false;
        multiplier = DEFAULT_MULTIPLIER;
        core = newCore();
    }

    public void setPowerDownLine(boolean high, long nanoTime) {
        long fell = heldSince;
        powerUp(high);
        if (high) {
            rules.powerDownEnded(fell, nanoTime);
        }
    }

    void execute(int code, int parameter) {
        HostCommand command = HostCommand.of(code);
        if (command == null) {
            board.reportNotModelled("host command " + Notation.hex(code) + ": ignored");
            return;
        }
        switch (command) {
            case ACTIVE -> state = PowerState.ACTIVE;
            case STANDBY -> state = state == PowerState.ACTIVE ? PowerState.STANDBY : state;
            case SLEEP -> state = state == PowerState.POWER_DOWN ? state : PowerState.SLEEP;
            case PWRDOWN -> {
                state = PowerState.POWER_DOWN;
                core = newCore();
            }
            case RST_PULSE -> core = newCore();
            case CLKEXT, CLKINT -> externalClock = command == HostCommand.CLKEXT;
            case CLKSEL -> selectClock(parameter & 0x3F);
            default -> board.reportNotModelled("host command " + command + ": ignored");
        }
    }

    private void selectClock(int factor) {
        int wanted = factor == 0 ? DEFAULT_MULTIPLIER : factor;
        if (wanted < 2 || wanted > 6) {
            throw rules.broken(
                    "CLKSEL asked for " + wanted * REFERENCE_MEGAHERTZ + " MHz",
                    "the system clock is 24 to 72 MHz",
                    "host commands");
        }
        if (state == PowerState.SLEEP || state == PowerState.POWER_DOWN) {
            multiplier = wanted;
        } else if (wanted != multiplier) {
            board.reportNotModelled("CLKSEL while the chip is not asleep: ignored");
        }
    }

    /** Whether the core has a clock. Its time stands still while it has none. */
    boolean isRunning() {
        return state == PowerState.ACTIVE
                && (!externalClock || trouble.hasCrystal)
                && board.faults().isPluggedIn();
    }

    void runUntil(long nanoTime) {
        if (nanoTime > time) {
            long elapsed = nanoTime - time;
            time = nanoTime;
            if (isRunning()) {
                core.run(elapsed);
            }
        }
    }

    public void catchUp() {
        runUntil(board.clock().nanoTime());
    }

    long nanosToNextEvent() {
        return isRunning() ? core.nanosToNextEvent() : Long.MAX_VALUE;
    }

    /** Lets time pass until the chip has done all that it can with what it was sent. */
    public void settle() {
        catchUp();
        while (isRunning() && core.isBusy()) {
            board.occupy(core.nanosToNextEvent());
            catchUp();
        }
    }

    public PowerState state() {
        return board.faults().isPluggedIn() ? state : PowerState.POWER_DOWN;
    }

    public double brightness() {
        if (!board.faults().isPluggedIn()) {
            return 0;
        }
        double high = isRunning() ? core.backlightDuty() : 0;
        return panel.backlightPolarity() == BacklightPolarity.ACTIVE_LOW ? 1 - high : high;
    }

    public BufferedImage screen() {
        BufferedImage glass =
                new BufferedImage(panel.size().width(), panel.size().height(), BufferedImage.TYPE_INT_RGB);
        if (isRunning() && brightness() > 0) {
            core.scanout().show(glass);
        }
        return glass;
    }

    public Core core() {
        return core;
    }

    public Trouble trouble() {
        return trouble;
    }

    Rules rules() {
        return rules;
    }

    InterruptLine interruptLine() {
        return interruptLine;
    }

    boolean isHeldDown() {
        return heldDown;
    }
}
