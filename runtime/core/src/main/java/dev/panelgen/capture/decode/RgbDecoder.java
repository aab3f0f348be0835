package dev.panelgen.capture.decode;

import static dev.panelgen.capture.decode.Signal.DCLK;
import static dev.panelgen.capture.decode.Signal.DE;
import static dev.panelgen.capture.decode.Signal.HSYNC;
import static dev.panelgen.capture.decode.Signal.VSYNC;
import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.capture.meter.Meters;
import dev.panelgen.capture.meter.SetupAndHold;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;

/** The pixel clock of parallel RGB, and the set-up and hold of the lines that it takes. */
public final class RgbDecoder implements Decoder {
    private static final long[] LINES = {HSYNC.bit, VSYNC.bit, DE.bit, Signal.data(Signal.DATA_LINES)};

    private final Meters meters;
    private final boolean takesAtRise;
    private final SetupAndHold[] steady;
    private final Raster raster;
    private long roseAt = NEVER;
    private long fellAt = NEVER;
    private long clocks;

    public RgbDecoder(Bench bench, Polarities polarities) {
        meters = bench.meters();
        takesAtRise = polarities.samplingEdge() == Polarities.Edge.RISING;
        raster = new Raster(bench, polarities);
        steady = new SetupAndHold[] {
            new SetupAndHold(meters, Measure.RGB_HSYNC_SETUP, Measure.RGB_HSYNC_HOLD),
            new SetupAndHold(meters, Measure.RGB_VSYNC_SETUP, Measure.RGB_VSYNC_HOLD),
            new SetupAndHold(meters, Measure.RGB_DE_SETUP, Measure.RGB_DE_HOLD),
            new SetupAndHold(meters, Measure.RGB_DATA_SETUP, Measure.RGB_DATA_HOLD)
        };
    }

    @Override
    public void step(Edges edges) {
        long now = edges.time;
        boolean takes = takesAtRise ? edges.rose(DCLK) : edges.fell(DCLK);
        if (edges.moved(HSYNC.bit | VSYNC.bit | DE.bit)) {
            raster.step(edges, roseAt == NEVER && fellAt == NEVER ? NEVER : clocks, takes);
        }
        for (int i = 0; i < LINES.length; i++) {
            if (edges.moved(LINES[i])) {
                steady[i].changed(now);
            }
            if (takes) {
                steady[i].taken(now);
            }
        }
        clocks += takes ? 1 : 0;
        if (edges.rose(DCLK)) {
            if (roseAt != NEVER && fellAt != NEVER) {
                meters.interval(Measure.PIXEL_CLOCK, roseAt, now);
                meters.interval(Measure.PIXEL_PERIOD, roseAt, now);
                meters.duty(Measure.PIXEL_DUTY, fellAt - roseAt, now - roseAt, roseAt);
            }
            roseAt = now;
        } else if (edges.fell(DCLK)) {
            fellAt = now;
        } else if (edges.lost(DCLK)) {
            roseAt = fellAt = NEVER;
        }
    }
}
