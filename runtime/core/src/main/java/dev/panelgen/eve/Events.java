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

    /** The query that the chip is working on. The driver's lock guards it. */
    private @Nullable TagQuery pending;

    Events(EveDriver<?> driver, Turns turns, Engine engine, @Nullable InputPin interrupt) {
        this.driver = driver;
        this.turns = turns;
        this.engine = engine;
        this.interrupt = interrupt;
        chip = engine.chip;
    }

    int tagAt(int x, int y) {
        TagQuery query = new TagQuery(x, y);
        try {
            while (true) {
                int tag = turns.askIfAwake("tagAt", 0, () -> advance(query));
                if (tag != NOT_YET) {
                    return tag;
                }
                pause("tagAt", 2 * Chip.POLL_NANOS);
            }
        } finally {
            synchronized (driver) {
                pending = query.equals(pending) ? null : pending;
            }
        }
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

    /**
     * The chip holds one query at a time. Whoever has the turn finishes it, since its owner may be waiting for a lock
     * that this thread holds.
     */
    private int advance(TagQuery own) {
        if (pending != null) {
            pending.tag = tagIfScanned(pending);
            pending = pending.tag == NOT_YET ? pending : null;
        }
        if (pending == null && own.tag == NOT_YET) {
            if (own.x < 0 || own.y < 0 || own.x >= driver.width() || own.y >= driver.height()) {
                return 0;
            }
            ask(own);
        }
        return own.tag;
    }

    private void ask(TagQuery query) {
        engine.fifo.drainQuietly(DRAIN_NANOS);
        chip.write(Register.REG_TAG_X, query.x);
        chip.write(Register.REG_TAG_Y, query.y);
        query.framesWhenAsked = chip.read(Register.REG_FRAMES);
        query.nanosWhenAsked = chip.clock.nanoTime();
        pending = query;
    }

    private int tagIfScanned(TagQuery query) {
        if (Integer.compareUnsigned(chip.read(Register.REG_FRAMES) - query.framesWhenAsked, SCANS_FOR_A_TAG) >= 0) {
            return chip.read(Register.REG_TAG);
        } else if (chip.clock.nanoTime() - query.nanosWhenAsked >= SCAN_LIMIT_NANOS) {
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

    private static final class TagQuery {
        final int x;
        final int y;
        int framesWhenAsked;
        long nanosWhenAsked;
        int tag = NOT_YET;

        TagQuery(int x, int y) {
            this.x = x;
            this.y = y;
        }
    }
}
