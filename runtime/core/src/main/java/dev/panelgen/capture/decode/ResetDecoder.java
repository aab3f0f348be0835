package dev.panelgen.capture.decode;

import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.timing.Measure;

/** Follows the display's reset line, which starts waits, and the touch chip's. */
public final class ResetDecoder implements Decoder {
    private final Bench bench;
    private final Signal line;
    private long touchFell = NEVER;

    public ResetDecoder(Bench bench, Signal line) {
        this.bench = bench;
        this.line = line;
    }

    @Override
    public void step(Edges edges) {
        if (edges.fell(line)) {
            bench.sequence().resetFell(edges.time);
        } else if (edges.rose(line)) {
            bench.sequence().resetRose(edges.time);
        }
        if (edges.moved(Signal.TOUCH_RESET.bit)) {
            if (edges.rose(Signal.TOUCH_RESET)) {
                bench.meters().interval(Measure.RESET_PULSE, touchFell, edges.time);
            }
            touchFell = edges.fell(Signal.TOUCH_RESET) ? edges.time : NEVER;
        }
    }
}
