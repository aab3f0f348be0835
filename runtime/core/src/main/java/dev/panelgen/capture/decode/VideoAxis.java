package dev.panelgen.capture.decode;

import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.capture.meter.Meters;
import dev.panelgen.timing.Measure;

/** Measures a line in clocks, or a frame in lines, from where its sync pulse and its visible part begin and end. */
final class VideoAxis {
    /** An edge of a sync or enable signal. It is {@code doubtful} if it may belong one clock earlier or later. */
    private static final class Mark {
        long position = NEVER;
        long time = NEVER;
        boolean doubtful;

        void set(Mark other) {
            position = other.position;
            time = other.time;
            doubtful = other.doubtful;
        }

        void clear() {
            position = time = NEVER;
        }
    }

    private final Meters meters;
    private final Measure period;
    private final Measure sync;
    private final Measure backPorch;
    private final Measure active;
    private final Measure frontPorch;
    private final Mark now = new Mark();
    private final Mark syncStart = new Mark();
    private final Mark syncEnd = new Mark();
    private final Mark activeStart = new Mark();
    private final Mark activeEnd = new Mark();
    private final Mark cycleStart = new Mark();

    VideoAxis(Meters meters, Measure period, Measure sync, Measure backPorch, Measure active, Measure frontPorch) {
        this.meters = meters;
        this.period = period;
        this.sync = sync;
        this.backPorch = backPorch;
        this.active = active;
        this.frontPorch = frontPorch;
    }

    /** Says where the next event is. The position is {@code NEVER} if nothing is being counted. */
    VideoAxis at(long position, long time, boolean doubtful) {
        now.position = position;
        now.time = time;
        now.doubtful = doubtful;
        return this;
    }

    void syncStarts() {
        measure(frontPorch, activeEnd, now);
        cycleStarts(true);
        syncStart.set(now);
        syncEnd.clear();
        activeStart.clear();
        activeEnd.clear();
    }

    void syncEnds() {
        measure(sync, syncStart, now);
        syncEnd.set(now);
        measureBackPorch();
    }

    void activeStarts() {
        activeStart.set(now);
        measureBackPorch();
    }

    void activeEnds() {
        measure(active, activeStart, now);
        activeEnd.set(now);
    }

    /** Ends a period, which is measured if it is a whole one. */
    void cycleStarts(boolean whole) {
        if (whole) {
            measure(period, cycleStart, now);
            meters.interval(period, cycleStart.time, now.time);
        }
        cycleStart.set(now);
    }

    private void measureBackPorch() {
        if (syncStart.position != NEVER && syncEnd.position != NEVER && activeStart.position != NEVER) {
            meters.count(
                    backPorch,
                    activeStart.position - syncEnd.position,
                    syncEnd.position - syncStart.position,
                    syncStart.doubtful || syncEnd.doubtful || activeStart.doubtful ? 1 : 0,
                    syncStart.time);
        }
    }

    private void measure(Measure measure, Mark from, Mark to) {
        if (from.position != NEVER && to.position != NEVER) {
            meters.count(measure, to.position - from.position, 0, from.doubtful || to.doubtful ? 1 : 0, from.time);
        }
    }
}
