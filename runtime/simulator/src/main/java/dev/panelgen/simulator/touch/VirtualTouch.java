package dev.panelgen.simulator.touch;

import dev.panelgen.bus.BidirectionalPin;
import dev.panelgen.simulator.Counters;
import dev.panelgen.simulator.Faults;
import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.VirtualClock;
import dev.panelgen.simulator.VirtualI2cBus;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.VirtualPin;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.simulator.wire.HostPin;
import dev.panelgen.simulator.wire.I2cHost;
import dev.panelgen.touch.TouchPanel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A touch chip and the fingers on its glass. Give its bus and pins to a driver, then press, drag and lift.
 *
 * <p>It starts powered, out of reset and ready. Positions are pixels of the glass seen upright. Like a real chip it
 * reports how things stand when it is read, so a press that is lifted before any read is lost. One thread may press
 * while another polls.
 */
public final class VirtualTouch {
    private final Board board;
    private final Chip chip;
    private final VirtualI2cBus i2c;
    private final VirtualPin reset;
    private final BidirectionalPin interrupt;
    private final @Nullable VirtualPin wake;

    /**
     * Makes a touch chip with no display, on a clock of its own.
     *
     * @param panel a generated driver's {@code TOUCH}
     * @throws IllegalArgumentException if the chip is not modelled
     */
    public VirtualTouch(TouchPanel panel) {
        this(panel, new Board(panel.module()));
    }

    /**
     * Makes a touch chip on a module, as {@link VirtualModule#attachTouch} does.
     *
     * @throws IllegalArgumentException if the chip is not modelled
     * @throws IllegalStateException if the module has a touch chip already
     */
    public VirtualTouch(TouchPanel panel, VirtualModule module) {
        this(panel, Board.of(module));
    }

    private VirtualTouch(TouchPanel panel, Board board) {
        this.board = board;
        synchronized (board) {
            if (board.hasI2c()) {
                throw new IllegalStateException("this virtual module has a touch chip already: keep the first one");
            }
            Chip model = Chip.of(panel, board);
            VirtualPin resetPin = pin(model, "TOUCH_RESET", model::setResetLine);
            chip = model;
            reset = resetPin;
            i2c = new I2cHost(board, model);
            interrupt = new InterruptPin(board, model);
            wake = model instanceof FocalTechChip focal ? pin(model, "TOUCH_WAKE", focal::setWakeLine) : null;
            board.faults().onPlugIn(() -> {
                model.catchUp(board.clock().nanoTime());
                model.powerUp(resetPin.isHigh());
            });
        }
    }

    private static VirtualPin pin(Chip chip, String signal, Consumer<Boolean> line) {
        return HostPin.logged(chip.board, signal, true, (high, time) -> {
            chip.catchUp(time);
            line.accept(high);
        });
    }

    /** {@return the bus, with this chip alone on it} */
    public VirtualI2cBus i2c() {
        return i2c;
    }

    /** {@return the active-low reset line, which starts high} */
    public VirtualPin reset() {
        return reset;
    }

    /** {@return the active-low interrupt line} Waiting for an edge advances the clock. */
    public BidirectionalPin interrupt() {
        return interrupt;
    }

    /**
     * {@return the active-low wake line, which starts high}
     *
     * @throws IllegalStateException if the chip has none
     */
    public VirtualPin wake() {
        if (wake == null) {
            throw lacks("wake pin");
        }
        return wake;
    }

    /**
     * Puts a finger down.
     *
     * @throws IllegalArgumentException if the point is off the glass, or the chip has no such id
     * @throws IllegalStateException if that finger is down, or the chip can track no more
     */
    public void press(int id, int x, int y) {
        change(() -> chip.sensor.press(id, x, y, false));
    }

    /** Puts a finger down as {@link #press} does, and lifts it as soon as the host has read it. */
    public void tap(int id, int x, int y) {
        change(() -> chip.sensor.press(id, x, y, true));
    }

    /**
     * Moves a finger, in one step.
     *
     * @throws IllegalArgumentException if the point is off the glass
     * @throws IllegalStateException if that finger is not down
     */
    public void drag(int id, int x, int y) {
        change(() -> chip.sensor.drag(id, x, y));
    }

    /**
     * Lifts a finger.
     *
     * @throws IllegalStateException if that finger is not down
     */
    public void lift(int id) {
        change(() -> chip.sensor.lift(id));
    }

    /**
     * Puts a gesture in the next report.
     *
     * @param code the chip's own byte, such as 0x48 for zooming in, because firmwares disagree about the meanings
     * @throws IllegalStateException if the chip reports no gestures
     */
    public void gesture(int code) {
        if (!(chip instanceof FocalTechChip focal)) {
            throw lacks("gestures");
        }
        int value = oneByte(code) & 0xFF;
        change(() -> focal.gesture(value));
    }

    /**
     * Plans presses, drags and lifts for a later virtual time, so that they can come while a driver waits. The action
     * runs on whichever thread next uses the chip from that time on.
     */
    public void after(Duration delay, Runnable action) {
        if (delay.isNegative()) {
            throw new IllegalArgumentException("cannot plan for the past, by " + delay);
        }
        update(() -> chip.plan(delay.toNanos(), action));
    }

    /**
     * Blocks until a thread that polls has read all that the fingers have done.
     *
     * @param limit in real time
     * @return whether it had within the limit
     * @throws InterruptedException if this thread is interrupted
     */
    public boolean awaitRead(Duration limit) throws InterruptedException {
        long start = System.nanoTime();
        synchronized (board) {
            while (chip.sensor.isUnread()) {
                long left = TimeUnit.NANOSECONDS.convert(limit) - (System.nanoTime() - start);
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(board, left);
            }
            return true;
        }
    }

    /** Makes a fault happen once, at the next chance. */
    public void inject(TouchFault fault) {
        inject(fault, 1);
    }

    /** Makes a fault happen at each of the next chances. A spoiled report interrupts as any other does. */
    public void inject(TouchFault fault, int times) {
        if (times < 1) {
            throw new IllegalArgumentException("a fault happens at least once, not " + times + " times");
        }
        update(() -> {
            chip.sensor.plan(fault, times);
            if (fault != TouchFault.NO_ACKNOWLEDGE && fault != TouchFault.MISSING_LIFT) {
                chip.sensor.markUnread();
                chip.signal();
            }
        });
    }

    /** Forgets the injected faults that have yet to happen. */
    public void cancelInjected() {
        update(chip.sensor::cancelFaults);
    }

    /**
     * Sets the firmware version.
     *
     * @param bytes as they come over the bus
     * @throws IllegalArgumentException if the chip's version has another length
     */
    public void setFirmwareVersion(int... bytes) {
        byte[] version = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            version[i] = oneByte(bytes[i]);
        }
        update(() -> {
            if (version.length != chip.firmware.length) {
                throw new IllegalArgumentException("the length of the " + chip.panel.controller()
                        + "'s firmware version is " + chip.firmware.length + ", not " + version.length);
            }
            chip.firmware = version;
        });
    }

    /** {@return the clock, which is the module's if this is attached to one} */
    public VirtualClock clock() {
        return board.clock();
    }

    /** {@return the record of transfers and pin changes} See {@link VirtualModule#transcript()}. */
    public Transcript transcript() {
        return board.transcript();
    }

    /** {@return the traffic so far} See {@link VirtualModule#counters()}. */
    public Counters counters() {
        return board.counters();
    }

    /** {@return the means to make the bus and pins fail} See {@link VirtualModule#faults()}. */
    public Faults faults() {
        return board.faults();
    }

    /** {@return a recording of the lines from now on} See {@link VirtualModule#recordWaveform()}. */
    public Waveform recordWaveform() {
        return board.recordWaveform();
    }

    /** {@return what the host has used and this model ignores or guesses} See {@link VirtualModule#notModelled()}. */
    public List<String> notModelled() {
        return board.notModelled();
    }

    private void change(Runnable fingers) {
        update(() -> {
            fingers.run();
            chip.signal();
        });
    }

    private void update(Runnable action) {
        synchronized (board) {
            chip.catchUp(board.clock().nanoTime());
            action.run();
        }
    }

    private IllegalStateException lacks(String what) {
        return new IllegalStateException("the " + chip.panel.controller() + " has no " + what);
    }

    private static byte oneByte(int value) {
        if (value < 0 || value > 0xFF) {
            throw new IllegalArgumentException("a byte is 0 to 255, not " + value);
        }
        return (byte) value;
    }
}
