package dev.panelgen.simulator.touch;

import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.simulator.wire.I2cDevice;
import dev.panelgen.simulator.wire.ModulePin;
import dev.panelgen.touch.TouchPanel;
import java.util.HexFormat;
import java.util.Locale;
import java.util.PriorityQueue;

/**
 * What all touch chips share: reset, start-up, sleep and when they interrupt. Nothing runs in the background, so every
 * caller first lets the chip {@link #catchUp} with the clock.
 */
abstract sealed class Chip implements I2cDevice permits FocalTechChip, IlitekChip, GoodixChip {
    static final long MS = 1_000_000;

    /** FocalTech's 60 scans a second, assumed for the others too. */
    private static final long SCAN_NANOS = 16_666_667;

    /** The shortest reset pulse, the time from its end to the first report, and who says so. */
    record ResetTimes(long lowNanos, long startNanos, String source) {}

    private record Planned(long time, long order, Runnable action) {}

    final TouchPanel panel;
    final Board board;
    final Sensor sensor;
    final InterruptOutput output = new InterruptOutput();
    byte[] firmware;

    private final ResetTimes times;
    private final PriorityQueue<Planned> script = new PriorityQueue<>(
            (a, b) -> a.time() != b.time() ? Long.compare(a.time(), b.time()) : Long.compare(a.order(), b.order()));
    private long planned;
    private long now;
    private boolean catchingUp;
    private boolean inReset;
    private boolean asleep;
    private long resetSince;
    private long readyAt;
    private long nextScan = ModulePin.NEVER;

    Chip(TouchPanel panel, Board board, Sensor sensor, ResetTimes times, String firmware) {
        this.panel = panel;
        this.board = board;
        this.sensor = sensor;
        this.times = times;
        this.firmware = HexFormat.ofDelimiter(" ").parseHex(firmware);
    }

    static Chip of(TouchPanel panel, Board board) {
        String name = panel.controller().toUpperCase(Locale.ROOT);
        if (name.startsWith("FT5") || name.startsWith("FT6")) {
            return new FocalTechChip(panel, board, name);
        }
        return switch (name) {
            case "ILI2130" -> new IlitekChip(panel, board);
            case "GT911" -> new GoodixChip(panel, board);
            default ->
                throw new IllegalArgumentException("the touch chip of the " + panel.module() + ", "
                        + panel.controller() + ", is not modelled: the simulator has FT5x and FT6x chips, the ILI2130"
                        + " and the GT911");
        };
    }

    /** Returns the registers to their values after a reset. */
    abstract void restart();

    /** Whether the chip, out of reset, answers at that address now. */
    abstract boolean answers(int address);

    /** Whether INT stays low for as long as a touch lasts, rather than pulsing for each report. */
    boolean holdsInterrupt() {
        return false;
    }

    /** The host has changed what it does with the INT line. */
    void interruptDriven(InterruptPin.Drive drive) {
        if (drive != InterruptPin.Drive.NONE) {
            throw violation("the host drove INT", "INT is this chip's output", panel.controller() + " pins");
        }
    }

    @Override
    public final boolean acknowledges(int address, long nanoTime) {
        catchUp(nanoTime);
        return !inReset && answers(address) && !sensor.strikes(TouchFault.NO_ACKNOWLEDGE);
    }

    final void setResetLine(boolean high) {
        inReset = !high;
        if (inReset) {
            resetSince = now;
            signal();
            return;
        }
        start();
        requireAtLeast(times.lowNanos(), resetSince, "the touch reset was low", times.source());
    }

    final void powerUp(boolean resetHigh) {
        inReset = !resetHigh;
        resetSince = now;
        start();
    }

    final void start() {
        restart();
        wake(times.startNanos());
    }

    final void sleep() {
        asleep = true;
        signal();
    }

    final void wake(long startNanos) {
        asleep = false;
        readyAt = now + startNanos;
        sensor.restart();
        signal();
    }

    final boolean isInReset() {
        return inReset;
    }

    final boolean isAsleep() {
        return asleep;
    }

    final boolean isStarting() {
        return now < readyAt;
    }

    final long now() {
        return now;
    }

    /** Takes a report for the host. If that leaves news, such as the end of a tap, the next scan tells of it. */
    final Report takeReport() {
        Report report = sensor.scan();
        if (holdsInterrupt()) {
            output.hold(sensor.isTouched());
        }
        nextScan = sensor.isTouched() || sensor.isUnread() ? now + SCAN_NANOS : ModulePin.NEVER;
        board.notifyAll();
        return report;
    }

    /** A scan has found something to report. */
    void reportReady() {}

    /** Brings INT into line with the fingers, as a scan at this moment does. */
    final void signal() {
        boolean news = sensor.isTouched() || sensor.isUnread();
        boolean off = inReset || asleep;
        boolean scanning = !off && !isStarting();
        output.hold(scanning && holdsInterrupt() && sensor.isTouched());
        if (scanning && news) {
            reportReady();
            if (!holdsInterrupt()) {
                output.pulse(now);
            }
        }
        if (!off && isStarting()) {
            nextScan = readyAt;
        } else {
            nextScan = scanning && sensor.isTouched() ? now + SCAN_NANOS : ModulePin.NEVER;
        }
        board.notifyAll();
    }

    final void plan(long delayNanos, Runnable action) {
        script.add(new Planned(now + delayNanos, planned++, action));
        board.notifyAll();
    }

    /** When the chip or the script next does something unasked. */
    final long nextEvent() {
        long scripted = script.isEmpty() ? ModulePin.NEVER : script.element().time();
        return Math.min(scripted, Math.min(nextScan, output.pulseEnd()));
    }

    final void catchUp(long time) {
        if (catchingUp) {
            return; // A scripted action takes place at its own time.
        }
        catchingUp = true;
        try {
            for (long next = nextEvent(); next <= time; next = nextEvent()) {
                now = next;
                if (next == output.pulseEnd()) {
                    output.endPulse();
                } else if (next == nextScan) {
                    signal();
                } else {
                    script.remove().action().run();
                }
            }
            now = Math.max(now, time);
        } finally {
            catchingUp = false;
        }
    }

    final void requireAtLeast(long nanos, long since, String what, String source) {
        if (now - since < nanos) {
            throw violation(what + " for " + Notation.time(now - since), "at least " + Notation.time(nanos), source);
        }
    }

    final ProtocolViolation violation(String what, String rule, String source) {
        return board.violation(now, what, rule, source);
    }

    /** The byte that brings the sum of a stretch to zero. */
    static byte checksum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += bytes[i];
        }
        return (byte) -sum;
    }

    final void notModelled(String what) {
        board.reportNotModelled(panel.controller() + ": " + what);
    }
}
