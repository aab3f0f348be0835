package dev.panelgen.capture.decode;

import static dev.panelgen.capture.decode.Signal.DE;
import static dev.panelgen.capture.decode.Signal.HSYNC;
import static dev.panelgen.capture.decode.Signal.VSYNC;
import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;

/** Finds lines and frames: from the sync pulses, or from the pauses of DE where there are none. */
final class Raster {
    private final Polarities polarities;
    private final Listing listing;
    private final VideoAxis line;
    private final VideoAxis frame;
    private long lines;
    private long lineStart = NEVER;
    private long lineLength;
    private long enabledAt = NEVER;
    private long disabledAt = NEVER;
    private long lastVisibleLine = NEVER;
    private boolean sawHsync;
    private boolean sawVsync;

    Raster(Bench bench, Polarities polarities) {
        this.polarities = polarities;
        listing = bench.listing();
        line = new VideoAxis(
                bench.meters(),
                Measure.H_PERIOD,
                Measure.H_SYNC,
                Measure.H_BACK_PORCH,
                Measure.H_ACTIVE,
                Measure.H_FRONT_PORCH);
        frame = new VideoAxis(
                bench.meters(),
                Measure.V_PERIOD,
                Measure.V_SYNC,
                Measure.V_BACK_PORCH,
                Measure.V_ACTIVE,
                Measure.V_FRONT_PORCH);
    }

    /** Takes the clocks so far, and whether one comes in this very sample. */
    void step(Edges edges, long clocks, boolean atClock) {
        long now = edges.time;
        line.at(clocks, now, atClock);
        if (ends(edges, DE, polarities.de())) {
            line.activeEnds();
            disabledAt = now;
        }
        if (starts(edges, HSYNC, polarities.hsync())) {
            line.syncStarts();
            lineLength = sawHsync ? now - lineStart : 0;
            lineStart = now;
            lines++;
            sawHsync = true;
        } else if (ends(edges, HSYNC, polarities.hsync())) {
            line.syncEnds();
        }
        if (starts(edges, VSYNC, polarities.vsync())) {
            endVisibleLines(now);
            frame.at(lineOfVsync(now), now, false).syncStarts();
            listing.line(now).text(" FRAME");
            sawVsync = true;
        } else if (ends(edges, VSYNC, polarities.vsync())) {
            frame.at(lineOfVsync(now), now, false).syncEnds();
        }
        if (starts(edges, DE, polarities.de())) {
            enable(now);
        }
    }

    private void enable(long now) {
        line.activeStarts();
        // Between two lines DE rests for less than a line's visible part, and between two frames for more.
        boolean follows = enabledAt != NEVER && disabledAt > enabledAt;
        boolean newFrame = follows && now - disabledAt > disabledAt - enabledAt;
        if (!sawHsync) {
            line.cycleStarts(follows && !newFrame);
            lineLength = follows && !newFrame ? now - enabledAt : lineLength;
            lines += newFrame && lineLength > 0 ? (now - enabledAt + lineLength / 2) / lineLength : 1;
        }
        if (sawVsync && lastVisibleLine == NEVER) {
            frame.at(lines, now, false).activeStarts();
        } else if (!sawVsync && newFrame) {
            endVisibleLines(now);
            frame.at(lines, now, false).cycleStarts(true);
            frame.activeStarts();
            listing.line(now).text(" FRAME");
        }
        lastVisibleLine = lines;
        enabledAt = now;
    }

    private void endVisibleLines(long now) {
        if (lastVisibleLine != NEVER) {
            frame.at(lastVisibleLine + 1, Math.min(now, Math.max(disabledAt, enabledAt)), false)
                    .activeEnds();
        }
        lastVisibleLine = NEVER;
    }

    /** VSYNC often changes just ahead of the HSYNC that it belongs to. */
    private long lineOfVsync(long now) {
        if (!sawHsync || (lineLength == 0 && now != lineStart)) {
            return NEVER;
        }
        return now - lineStart > lineLength - lineLength / 8 ? lines + 1 : lines;
    }

    private static boolean starts(Edges edges, Signal signal, Polarities.Level level) {
        return level == Polarities.Level.ACTIVE_HIGH ? edges.rose(signal) : edges.fell(signal);
    }

    private static boolean ends(Edges edges, Signal signal, Polarities.Level level) {
        return level == Polarities.Level.ACTIVE_HIGH ? edges.fell(signal) : edges.rose(signal);
    }
}
