package dev.panelgen.touch;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.display.DisplayException;
import dev.panelgen.timing.TimingReport;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;

/**
 * A touch sensor. A driver's {@code touch} method opens one.
 *
 * <p>One thread reads it with {@link #poll} or {@link #await}, and neither waits for a thread that is drawing. Any
 * thread may call the other methods. Those that end touches send an {@code UP} for each finger to the listener of the
 * last read, on the calling thread. A failure of the bus is a {@link DisplayException}, after which the sensor can be
 * used again.
 */
public final class Touch implements AutoCloseable {
    /** A chip that has acknowledged nothing for so long is taken to be gone. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private static final int FEWEST_REFUSALS = 3;
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final TimingReport timingReport;
    private final TouchPanel panel;
    private final TouchChip chip;
    private final MonotonicClock clock;
    private final TouchLink link;
    private final Power power;
    private final Tracker tracker;
    private final Pacer pacer;
    private final byte[] bytes;
    private final TouchReport report;
    private TouchListener lastListener = (kind, id, x, y) -> {};
    private long refusals;
    private long firstRefusal;
    private volatile boolean asleep;
    private volatile boolean closed;

    /** {@return the verdicts on the I2C bus, as far as it knows its clock} */
    public TimingReport timingReport() {
        return timingReport;
    }

    /** What a finger did. */
    public enum Kind {
        /** It came onto the glass. */
        DOWN,
        /** It is at another pixel. */
        MOVE,
        /** It left the glass, or can no longer be followed. */
        UP
    }

    Touch(TouchWiring<?> wiring) {
        timingReport = wiring.checkClock();
        panel = wiring.panel;
        chip = wiring.chip;
        clock = wiring.bus.clock();
        link = new TouchLink(wiring);
        power = new Power(wiring, link);
        tracker = new Tracker(
                wiring.display,
                new Projection(panel.screen(), wiring.range, wiring.mirrorX, wiring.mirrorY, wiring.swapped),
                wiring.points,
                wiring.releaseAfter);
        pacer = new Pacer(wiring);
        bytes = new byte[chip.reportLength];
        report = chip.newReport();
    }

    synchronized void open() {
        perform("opening touch", power::restart);
    }

    /**
     * Reads one report and tells the listener what has changed. It allocates nothing, and reads nothing during sleep.
     *
     * @return how many events the listener was given
     * @throws DisplayException if the bus fails, or the chip has not answered for a second; all fingers are up by then
     */
    public synchronized int poll(TouchListener listener) {
        requireOpen("poll");
        lastListener = Objects.requireNonNull(listener, "listener");
        if (asleep) {
            return 0;
        }
        try {
            fetch();
        } catch (BusException e) {
            throw failure("reading touch", e);
        }
        return tracker.update(report, clock.nanoTime(), listener);
    }

    /**
     * Waits until there are events, and tells the listener. With an interrupt pin the bus is idle while no finger is
     * down; without one, this polls. Closing the sensor ends the wait.
     *
     * @return how many events the listener was given; 0 if there was none within the limit
     * @throws DisplayException as {@link #poll} does, and if the thread is interrupted
     */
    public int await(Duration limit, TouchListener listener) {
        requireOpen("await");
        Objects.requireNonNull(listener, "listener");
        long nanos = limit.isNegative() ? 0 : (limit.compareTo(FOR_EVER) > 0 ? FOR_EVER : limit).toNanos();
        long start = clock.nanoTime();
        long left = nanos;
        do {
            int events = awaitTurn(left) ? takeTurn(listener) : 0;
            if (events > 0) {
                return events;
            }
            left = nanos - (clock.nanoTime() - start);
        } while (left > 0 && !closed);
        return 0;
    }

    /**
     * {@return the firmware version's bytes in hex, as {@code 07 00 1C}; empty if the chip does not tell or is asleep}
     * No version is ever required.
     */
    public synchronized Optional<String> firmwareVersion() {
        requireOpen("firmwareVersion");
        link.setPatience(PATIENCE_NANOS / 10);
        try {
            return Optional.of(
                            asleep
                                    ? ""
                                    : HexFormat.ofDelimiter(" ").withUpperCase().formatHex(chip.firmware(link)))
                    .filter(version -> !version.isEmpty());
        } catch (NoAcknowledgeException e) {
            return Optional.empty();
        } catch (BusException e) {
            throw failure("reading the touch firmware's version", e);
        } finally {
            link.setPatience(0);
        }
    }

    /**
     * Lifts all fingers and resets the chip, which also wakes it.
     *
     * @throws IllegalStateException if no reset pin is wired and the chip has no command for it
     */
    public synchronized void reset() {
        requireOpen("reset");
        require(power.canReset(), "cannot be reset: wire its reset pin");
        tracker.releaseAll(lastListener);
        perform("resetting touch", power::restart);
        asleep = false;
    }

    /**
     * Lifts all fingers and puts the chip to sleep, in which it senses nothing. A second call does nothing.
     *
     * @throws IllegalStateException if the chip cannot sleep, or no pin is wired that could wake it
     */
    public synchronized void sleep() {
        requireOpen("sleep");
        require(power.canSleep(), "has no way to sleep");
        require(power.canWake(), "could not be woken again: wire its reset pin, or the pin that wakes it");
        tracker.releaseAll(lastListener);
        if (!asleep) {
            perform("putting touch to sleep", () -> chip.sleep(link));
            asleep = true;
        }
    }

    /** Ends {@link #sleep}, by a reset where nothing else is wired for it. While awake it does nothing. */
    public synchronized void wake() {
        requireOpen("wake");
        if (asleep) {
            perform("waking touch", power::wake);
            asleep = false;
        }
    }

    /** Lifts all fingers and ends the use of this sensor. The chip, bus and pins stay as they are. */
    @Override
    public synchronized void close() {
        closed = true;
        tracker.releaseAll(lastListener);
    }

    private boolean awaitTurn(long limitNanos) {
        try {
            if (asleep) {
                pacer.idle(limitNanos);
                return false;
            }
            return pacer.awaitTurn(isBusy(), limitNanos);
        } catch (BusException e) {
            throw failure("waiting for touch", e);
        }
    }

    private synchronized boolean isBusy() {
        return tracker.anyDown() || refusals > 0;
    }

    private synchronized int takeTurn(TouchListener listener) {
        boolean valid = false;
        try {
            int events = closed ? 0 : poll(listener);
            valid = report.status() == TouchReport.Status.VALID;
            return events;
        } finally {
            pacer.noteRead(valid);
        }
    }

    private void fetch() {
        try {
            chip.read(link, bytes);
            chip.decode(bytes, report);
            if (report.status() != TouchReport.Status.NOT_READY) {
                chip.acknowledge(link);
            }
            refusals = 0;
        } catch (NoAcknowledgeException e) {
            report.conclude(TouchReport.Status.NOT_READY);
            if (refusals++ == 0) {
                firstRefusal = clock.nanoTime();
            }
            if (refusals >= FEWEST_REFUSALS && clock.nanoTime() - firstRefusal >= PATIENCE_NANOS) {
                throw e;
            }
        }
    }

    private void perform(String operation, Runnable steps) {
        link.setPatience(PATIENCE_NANOS);
        try {
            steps.run();
            refusals = 0;
        } catch (BusException e) {
            throw failure(operation, e);
        } finally {
            link.setPatience(0);
        }
    }

    private synchronized DisplayException failure(String operation, BusException cause) {
        tracker.releaseAll(lastListener);
        if (!(cause instanceof NoAcknowledgeException)) {
            return new DisplayException(panel.module(), operation, cause);
        }
        DisplayException failure = new DisplayException(
                panel.module(),
                operation,
                "the %s at I2C address 0x%02X has not answered for a second. Check its cable, its supply and that its reset pin is high."
                        .formatted(panel.controller(), link.address()));
        failure.initCause(cause);
        return failure;
    }

    private void requireOpen(String operation) {
        if (closed) {
            throw new IllegalStateException(panel.module() + ": " + operation + " was called after touch was closed");
        }
    }

    private void require(boolean possible, String otherwise) {
        if (!possible) {
            throw new IllegalStateException(panel.module() + ": the " + panel.controller() + " " + otherwise);
        }
    }
}
