package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Diagram.ANY;

import dev.panelgen.emit.html.Diagram.Trace;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Polarities.Level;
import java.util.List;
import java.util.Optional;

/** Parallel RGB: a line, a frame, and set-up and hold around the sampling edge. */
final class VideoDiagrams {
    private static final Polarities USUAL =
            new Polarities(Level.ACTIVE_LOW, Level.ACTIVE_LOW, Level.ACTIVE_HIGH, Polarities.Edge.RISING);

    private final boolean porchIncludesSync;
    private final Polarities polarities;
    private final String remark;

    private VideoDiagrams(boolean porchIncludesSync, Optional<Polarities> polarities) {
        this.porchIncludesSync = porchIncludesSync;
        this.polarities = polarities.orElse(USUAL);
        this.remark = polarities.isPresent() ? "" : " The polarities are only an example.";
    }

    static List<Diagram> all(boolean porchIncludesSync, Optional<Polarities> polarities) {
        VideoDiagrams video = new VideoDiagrams(porchIncludesSync, polarities);
        return List.of(video.line(), video.frame(), video.sampling());
    }

    private Diagram line() {
        return scan(
                "One line.",
                "HSYNC",
                polarities.hsync(),
                "visible pixels",
                new Axis(
                        Measure.H_SYNC,
                        Measure.H_BACK_PORCH,
                        Measure.H_ACTIVE,
                        Measure.H_FRONT_PORCH,
                        Measure.H_PERIOD));
    }

    private Diagram frame() {
        return scan(
                "One frame.",
                "VSYNC",
                polarities.vsync(),
                "visible lines",
                new Axis(
                        Measure.V_SYNC,
                        Measure.V_BACK_PORCH,
                        Measure.V_ACTIVE,
                        Measure.V_FRONT_PORCH,
                        Measure.V_PERIOD));
    }

    private Diagram scan(String caption, String name, Level level, String visible, Axis axis) {
        Diagram d = new Diagram(caption + remark);
        Trace sync = d.line(name, level == Level.ACTIVE_LOW, 100, 180, 690, 740);
        Trace data = d.bus("RGB", List.of(ANY, visible, ANY), 300, 510);
        d.aside(axis.sync(), sync.edge(0), sync.edge(1));
        d.aside(axis.period(), sync.edge(0), sync.edge(2));
        d.span(axis.backPorch(), sync.edge(porchIncludesSync ? 0 : 1), data.edge(0));
        d.span(axis.active(), data.edge(0), data.edge(1));
        d.span(axis.frontPorch(), data.edge(1), sync.edge(2));
        return d;
    }

    private Diagram sampling() {
        boolean rising = polarities.samplingEdge() == Polarities.Edge.RISING;
        Diagram d = new Diagram("Set-up and hold around the sampling edge." + remark);
        Trace clock = d.line("DCLK", !rising, 130, 260, 390, 520, 650);
        d.aside(Measure.PIXEL_DUTY, clock.edge(rising ? 2 : 3), clock.edge(rising ? 3 : 4));
        d.aside(Measure.PIXEL_PERIOD, clock.edge(0), clock.edge(2));
        d.aside(Measure.PIXEL_CLOCK, clock.edge(0), clock.edge(2));
        sampled(d, clock, "VSYNC", Measure.RGB_VSYNC_SETUP, Measure.RGB_VSYNC_HOLD);
        sampled(d, clock, "HSYNC", Measure.RGB_HSYNC_SETUP, Measure.RGB_HSYNC_HOLD);
        sampled(d, clock, "DE", Measure.RGB_DE_SETUP, Measure.RGB_DE_HOLD);
        sampled(d, clock, "RGB", Measure.RGB_DATA_SETUP, Measure.RGB_DATA_HOLD);
        return d;
    }

    private static void sampled(Diagram d, Trace clock, String name, Measure setUp, Measure hold) {
        Trace signal = d.window(name, 270, 510);
        d.span(setUp, signal.edge(0), clock.edge(2));
        d.span(hold, clock.edge(2), signal.edge(1));
    }

    private record Axis(Measure sync, Measure backPorch, Measure active, Measure frontPorch, Measure period) {}
}
