package dev.panelgen.eve;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.InputPin;
import dev.panelgen.display.DisplayException;
import dev.panelgen.eve.EveProtocol.Register;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Waits for tags and interrupts. It takes a turn on the display for each look, and leaves it to others in between. */
final class Events {
    private static final long DRAIN_NANOS = 100_000_000;
    private static final long SCAN_LIMIT_NANOS = 1_000_000_000;
    private static final int NOT_YET = -1;

    /** The scan under way may have passed the point already, and a new list waits for its end. */
    private static final int SCANS_FOR_A_TAG = 2;

    private final EveDriver<?> driver;
    private final Turns turns;
    private final Engine engine;
    private final Chip chip;
    private final @Nullable InputPin interrupt;

    Events(EveDriver<?> driver, Turns turns, Engine engine, @Nullable InputPin interrupt) {
        this.driver = driver;
        this.turns = turns;
        this.engine = engine;
        this.interrupt = interrupt;
        chip = engine.chip;
    }

    /** The chip holds one query at a time, so this is synchronized. */
    synchronized int tagAt(int x, int y) {
        long asked = turns.askIfAwake("tagAt", (long) NOT_YET, () -> askForTag(x, y));
        if (asked == NOT_YET) {
            return 0;
        }
        long start = chip.clock.nanoTime();
        int tag = NOT_YET;
        while (tag == NOT_YET) {
            pause("tagAt", 2 * Chip.POLL_NANOS);
            tag = turns.askIfAwake("tagAt", 0, () -> tagIfScanned((int) asked, start));
        }
        return tag;
    }

    int awaitInterrupts(Duration limit) {
        long start = chip.clock.nanoTime();
        while (true) {
            int flags = turns.askIfAwake("awaitInterrupts", 0, this::takeFlags);
            long left = Chip.nanos(limit) - (chip.clock.nanoTime() - start);
            if (flags != 0 || left <= 0) {
                return flags;
            } else if (interrupt == null) {
                pause("awaitInterrupts", Math.min(left, Chip.POLL_NANOS));
            } else if (!awaitEdge(interrupt, left)) {
                return turns.askIfAwake("awaitInterrupts", 0, this::takeFlags);
            }
        }
    }

    // These two wait outside a turn, which would otherwise name the failure.
    private void pause(String operation, long nanos) {
        try {
            chip.clock.sleepNanos(nanos);
        } catch (BusException e) {
            throw new DisplayException(driver.name(), operation, e);
        }
    }

    private boolean awaitEdge(InputPin pin, long nanos) {
        try {
            return pin.awaitEdge(InputPin.Edge.FALLING, Duration.ofNanos(nanos));
        } catch (BusException e) {
            throw new DisplayException(driver.name(), "awaitInterrupts", e);
        }
    }

    private long askForTag(int x, int y) {
        if (x < 0 || y < 0 || x >= driver.width() || y >= driver.height()) {
            return NOT_YET;
        }
        engine.fifo.drainQuietly(DRAIN_NANOS);
        chip.write(Register.REG_TAG_X, x);
        chip.write(Register.REG_TAG_Y, y);
        return Integer.toUnsignedLong(chip.read(Register.REG_FRAMES));
    }

    private int tagIfScanned(int framesWhenAsked, long start) {
        if (Integer.compareUnsigned(chip.read(Register.REG_FRAMES) - framesWhenAsked, SCANS_FOR_A_TAG) >= 0) {
            return chip.read(Register.REG_TAG);
        } else if (chip.clock.nanoTime() - start >= SCAN_LIMIT_NANOS) {
            throw chip.failure("the chip has scanned no frame for " + SCAN_LIMIT_NANOS / 1_000_000
                    + " ms: its pixel clock is off, or it has lost power");
        }
        return NOT_YET;
    }

    private int takeFlags() {
        if (engine.interruptMask() == 0) {
            throw new IllegalStateException(driver.name() + ": no interrupt is enabled, so none can come");
        }
        return chip.read(Register.REG_INT_FLAGS) & engine.interruptMask();
    }
}
