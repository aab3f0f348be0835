package dev.panelgen.rgb;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.OutputPin;
import org.jspecify.annotations.Nullable;

/** A panel's reset, DISP and backlight pins, each of which may be absent, and the waits between them. */
final class RgbPins {
    private final MonotonicClock clock;
    private final @Nullable OutputPin disp;
    private final @Nullable OutputPin reset;
    private final @Nullable OutputPin backlight;
    private final long resetPulse;
    private final long dispDelay;
    private final long backlightDelay;
    private boolean on;
    private long changedAt;

    RgbPins(RgbWiring<?, ?> wiring) {
        clock = wiring.framebuffer.clock();
        disp = wiring.disp;
        reset = wiring.reset;
        backlight = wiring.backlight;
        resetPulse = wiring.resetPulse.toNanos();
        dispDelay = wiring.dispDelay.toNanos();
        backlightDelay = wiring.backlightDelay.toNanos();
    }

    boolean hasDisp() {
        return disp != null;
    }

    boolean hasBacklight() {
        return backlight != null;
    }

    boolean isOn() {
        return on;
    }

    /** Switches off, and resets a panel that has the pin. */
    void restart() {
        switchOff();
        if (reset != null) {
            reset.set(false);
            clock.sleepNanos(resetPulse);
            reset.set(true);
            changedAt = clock.nanoTime();
        }
    }

    void switchOff() {
        // Set first, so that switching on after a failure here does the whole sequence.
        on = false;
        changedAt = clock.nanoTime();
        light(false);
        if (disp != null) {
            disp.set(false);
            changedAt = clock.nanoTime();
        }
    }

    void switchOn() {
        if (on) {
            return;
        }
        if (disp != null || reset != null) {
            awaitSinceChange(dispDelay);
        }
        if (disp != null) {
            disp.set(true);
        }
        changedAt = clock.nanoTime();
        on = true;
    }

    void light(boolean lit) {
        if (backlight != null) {
            if (lit) {
                awaitSinceChange(backlightDelay);
            }
            backlight.set(lit);
        }
    }

    private void awaitSinceChange(long nanos) {
        clock.sleepNanos(nanos - (clock.nanoTime() - changedAt));
    }
}
