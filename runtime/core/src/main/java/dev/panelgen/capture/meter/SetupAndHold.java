package dev.panelgen.capture.meter;

import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.timing.Measure;

/** Measures how long lines are steady before and after the edge that takes them. */
public final class SetupAndHold {
    private final Meters meters;
    private final Measure setup;
    private final Measure hold;
    private long changedAt = NEVER;
    private long takenAt = NEVER;

    public SetupAndHold(Meters meters, Measure setup, Measure hold) {
        this.meters = meters;
        this.setup = setup;
        this.hold = hold;
    }

    public void changed(long time) {
        meters.interval(hold, takenAt, time);
        takenAt = NEVER;
        changedAt = time;
    }

    public void taken(long time) {
        meters.interval(setup, changedAt, time);
        changedAt = NEVER;
        takenAt = time;
    }

    /** The lines are no longer the host's. */
    public void forget() {
        changedAt = NEVER;
        takenAt = NEVER;
    }
}
