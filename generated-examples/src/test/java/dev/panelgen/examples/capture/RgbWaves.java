package dev.panelgen.examples.capture;

import static dev.panelgen.timing.Measure.H_ACTIVE;
import static dev.panelgen.timing.Measure.H_BACK_PORCH;
import static dev.panelgen.timing.Measure.H_FRONT_PORCH;
import static dev.panelgen.timing.Measure.H_PERIOD;
import static dev.panelgen.timing.Measure.H_SYNC;
import static dev.panelgen.timing.Measure.PIXEL_CLOCK;
import static dev.panelgen.timing.Measure.PIXEL_DUTY;
import static dev.panelgen.timing.Measure.PIXEL_PERIOD;
import static dev.panelgen.timing.Measure.RGB_DATA_HOLD;
import static dev.panelgen.timing.Measure.RGB_DATA_SETUP;
import static dev.panelgen.timing.Measure.RGB_DE_HOLD;
import static dev.panelgen.timing.Measure.RGB_DE_SETUP;
import static dev.panelgen.timing.Measure.RGB_HSYNC_HOLD;
import static dev.panelgen.timing.Measure.RGB_HSYNC_SETUP;
import static dev.panelgen.timing.Measure.RGB_VSYNC_HOLD;
import static dev.panelgen.timing.Measure.RGB_VSYNC_SETUP;
import static dev.panelgen.timing.Measure.V_ACTIVE;
import static dev.panelgen.timing.Measure.V_BACK_PORCH;
import static dev.panelgen.timing.Measure.V_FRONT_PORCH;
import static dev.panelgen.timing.Measure.V_PERIOD;
import static dev.panelgen.timing.Measure.V_SYNC;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Dimension;

/** Draws video: a few lines with their clocks, or whole frames without. */
final class RgbWaves {
    private static final long CLOCK = 100 * Waves.NS;

    /** Where things happen in a line or a frame, counted from the start of its sync pulse. */
    private record Layout(long sync, long activeStart, long activeEnd, long total) {}

    private final Waves waves;
    private final VideoMode mode;
    private final Limit limit;
    private final boolean hsync;
    private final boolean vsync;
    private final boolean de;

    RgbWaves(Waves waves, VideoMode mode, Limit limit) {
        this.waves = waves;
        this.mode = mode;
        this.limit = limit;
        hsync = mode.polarities().hsync() == Polarities.Level.ACTIVE_HIGH;
        vsync = mode.polarities().vsync() == Polarities.Level.ACTIVE_HIGH;
        de = mode.polarities().de() == Polarities.Level.ACTIVE_HIGH;
        waves.set(0, "HSYNC", !hsync).set(0, "VSYNC", !vsync).set(0, "DE", !de);
    }

    void lines() {
        Layout line = layout(mode.horizontal(), H_SYNC, H_BACK_PORCH, H_ACTIVE, H_FRONT_PORCH, H_PERIOD);
        long period = waves.or(CLOCK, PIXEL_CLOCK, PIXEL_PERIOD);
        // A duty is given in thousandths of a percent.
        long high = waves.or(50_000, PIXEL_DUTY) * period / 100_000;
        boolean rising = mode.polarities().samplingEdge() == Polarities.Edge.RISING;
        waves.set(0, "DCLK", false).set(0, "D0", false);
        for (long clock = 1; clock < 2 * line.total() + 20; clock++) {
            long fall = waves.pulse("DCLK", clock * period, high, true);
            long edge = rising ? clock * period : fall;
            long x = clock < 10 ? line.total() - 1 : (clock - 10) % line.total();
            boolean visible = clock >= 10 && x >= line.activeStart() && x < line.activeEnd();
            waves.set(edge - lead(period, RGB_HSYNC_SETUP, RGB_HSYNC_HOLD), "HSYNC", hsync == (x < line.sync()));
            waves.set(edge - lead(period, RGB_VSYNC_SETUP, RGB_VSYNC_HOLD), "VSYNC", vsync == (clock >= 10));
            waves.set(edge - lead(period, RGB_DE_SETUP, RGB_DE_HOLD), "DE", de == visible);
            waves.set(edge - lead(period, RGB_DATA_SETUP, RGB_DATA_HOLD), "D0", clock % 64 == 9);
        }
    }

    void frames() {
        Layout frame = layout(mode.vertical(), V_SYNC, V_BACK_PORCH, V_ACTIVE, V_FRONT_PORCH, V_PERIOD);
        long period = waves.or(60 * Waves.US, H_PERIOD);
        for (long line = 1; line < 2 * frame.total() + 60; line++) {
            long y = (line + frame.total() - 3) % frame.total();
            waves.pulse("HSYNC", line * period, period / 100, hsync);
            waves.set(line * period, "VSYNC", vsync == (y < frame.sync()));
            if (y >= frame.activeStart() && y < frame.activeEnd()) {
                waves.pulse("DE", line * period + period / 20, period * 9 / 10, de);
            }
        }
    }

    private long lead(long period, Measure setup, Measure hold) {
        return waves.varies(hold) ? period - waves.or(0, hold) : waves.or(period / 2, setup);
    }

    private Layout layout(
            VideoMode.Axis axis, Measure sync, Measure back, Measure active, Measure front, Measure total) {
        long pulse = waves.or(waves.varies(back) ? 1 : axis.sync(), sync);
        long start = (waves.varies(back) && limit.includesSync() ? 0 : pulse) + waves.or(axis.backPorch(), back);
        boolean counted = waves.varies(total) && limit.unit().dimension() != Dimension.TIME;
        long end = start + waves.or(counted ? axis.active() / 2 : axis.active(), active);
        return new Layout(pulse, start, end, counted ? waves.or(0, total) : end + waves.or(axis.frontPorch(), front));
    }
}
