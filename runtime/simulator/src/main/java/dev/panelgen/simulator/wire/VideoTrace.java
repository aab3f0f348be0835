package dev.panelgen.simulator.wire;

import dev.panelgen.simulator.recording.Trace;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.rules.Breach;
import dev.panelgen.timing.rules.VideoRules;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Unit;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Two frames of parallel RGB, with a line before and after them so that both have all their edges. */
public final class VideoTrace implements Trace {
    private static final String DCLK = "DCLK";
    private static final String HSYNC = "HSYNC";
    private static final String VSYNC = "VSYNC";
    private static final String DE = "DE";
    private static final String D0 = "D0";
    private static final double PICOS_PER_SECOND = 1e12;
    private static final Set<Measure> SETUPS =
            Set.of(Measure.RGB_HSYNC_SETUP, Measure.RGB_VSYNC_SETUP, Measure.RGB_DE_SETUP, Measure.RGB_DATA_SETUP);
    private static final Set<Measure> HOLDS =
            Set.of(Measure.RGB_HSYNC_HOLD, Measure.RGB_VSYNC_HOLD, Measure.RGB_DE_HOLD, Measure.RGB_DATA_HOLD);

    private final VideoMode mode;
    private final BufferedImage picture;
    private final long period;
    private final long step;
    private final long half;
    private final long change;

    /** D0 carries the lowest bit of the picture's blue. */
    public VideoTrace(VideoMode mode, List<Limit> limits, BufferedImage picture) {
        this.mode = mode;
        this.picture = picture;
        period = periodOnCoarsestGrid(mode, limits);
        long grid = 1000;
        while (grid > 1 && (period % grid != 0 || period < 20 * grid)) {
            grid /= 10;
        }
        step = grid;
        half = period / 2 / step * step;
        // The middle of the window that set-up and hold leave, which is the other clock edge where they are alike.
        long middle = (period + longest(limits, HOLDS) - longest(limits, SETUPS)) / 2 / step * step;
        change = Math.max(step, Math.min(middle, period - step));
    }

    static Map<String, Boolean> idleLevels(VideoMode mode) {
        Polarities polarities = mode.polarities();
        Map<String, Boolean> levels = new LinkedHashMap<>();
        levels.put(DCLK, polarities.samplingEdge() != Polarities.Edge.RISING);
        levels.put(HSYNC, level(polarities.hsync(), false));
        levels.put(VSYNC, level(polarities.vsync(), false));
        levels.put(DE, level(polarities.de(), false));
        levels.put(D0, false);
        return levels;
    }

    /**
     * Viewers expand a file to one sample per unit of time, so the period is moved by up to 0.2 % on to the coarsest
     * grid on which the mode breaks the same limits as it does exactly.
     */
    private static long periodOnCoarsestGrid(VideoMode mode, List<Limit> limits) {
        double exact = PICOS_PER_SECOND / mode.pixelClock().hertz();
        List<Limit> broken = broken(mode, limits);
        for (long grid = 1000; grid >= 1; grid /= 10) {
            long above = (long) Math.ceil(exact / grid) * grid;
            for (long period : new long[] {above, above - grid}) {
                if (Math.abs(period - exact) <= exact / 500) {
                    Frequency clock = Frequency.ofHertz(Math.round(PICOS_PER_SECOND / period));
                    if (broken(mode.withPixelClock(clock), limits).equals(broken)) {
                        return period;
                    }
                }
            }
        }
        return (long) Math.ceil(exact);
    }

    private static List<Limit> broken(VideoMode mode, List<Limit> limits) {
        return VideoRules.check(mode, limits).stream().map(Breach::limit).toList();
    }

    private static long longest(List<Limit> limits, Set<Measure> measures) {
        return limits.stream()
                .filter(limit -> measures.contains(limit.measure()))
                .flatMap(limit -> limit.minimum().stream())
                .mapToLong(time -> time.in(Unit.PICOSECONDS).amount().ceiling())
                .max()
                .orElse(0);
    }

    @Override
    public long stepPicos() {
        return step;
    }

    @Override
    public void drawOn(Pen pen) throws IOException {
        boolean sampled = mode.polarities().samplingEdge() == Polarities.Edge.RISING;
        int lines = mode.vertical().total();
        long time = period;
        for (int line = -1; line <= 2 * lines; line++) {
            for (int clock = 0; clock < mode.horizontal().total(); clock++, time += period) {
                pen.set(time, DCLK, sampled);
                if (change >= half) {
                    pen.set(time + half, DCLK, !sampled);
                }
                drive(pen, time + change, clock, Math.floorMod(line, lines));
                if (change < half) {
                    pen.set(time + half, DCLK, !sampled);
                }
            }
        }
        pen.set(time, DCLK, sampled);
    }

    /** Clocks and lines count from the start of their sync pulses. */
    private void drive(Pen pen, long time, int clock, int line) throws IOException {
        Polarities polarities = mode.polarities();
        int x = clock - mode.horizontal().backPorchIncludingSync();
        int y = line - mode.vertical().backPorchIncludingSync();
        boolean visible = x >= 0 && x < picture.getWidth() && y >= 0 && y < picture.getHeight();
        if (mode.syncMode().usesSync()) {
            pen.set(
                    time,
                    HSYNC,
                    level(polarities.hsync(), clock < mode.horizontal().sync()));
            pen.set(
                    time,
                    VSYNC,
                    level(polarities.vsync(), line < mode.vertical().sync()));
        }
        if (mode.syncMode().usesDe()) {
            pen.set(time, DE, level(polarities.de(), visible));
        }
        pen.set(time, D0, visible && (picture.getRGB(x, y) & 1) != 0);
    }

    private static boolean level(Polarities.Level polarity, boolean asserted) {
        return asserted == (polarity == Polarities.Level.ACTIVE_HIGH);
    }
}
