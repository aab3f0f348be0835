package dev.panelgen.spec.sheet;

import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.timing.Polarities.Edge;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.Source;
import java.time.Duration;
import java.util.Optional;

/** The {@code rgb} key: what a bare panel's datasheet states outside its tables. What it leaves out is assumed. */
public record RgbSection(
        Optional<Level> hsync,
        Optional<Level> vsync,
        Optional<Level> de,
        Optional<Edge> samplingEdge,
        Optional<Duration> dispDelay,
        Optional<Duration> backlightDelay,
        Source source) {
    /** {@return a section in which that document states nothing} */
    static RgbSection silent(Source source) {
        return new RgbSection(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                source);
    }

    static Shape<RgbSection> shape() {
        Keys keys = new Keys("RGB section");
        keys.section();
        Shape<Level> level = Shapes.choice("polarity", Level.class);
        Key<Level> hsync = keys.optional("hsync", level, "The level of the HSYNC pulse. Active low is assumed.");
        Key<Level> vsync = keys.optional("vsync", level, "The level of the VSYNC pulse. Active low is assumed.");
        Key<Level> de = keys.optional("de", level, "The level of DE during visible pixels. Active high is assumed.");
        Key<Edge> edge = keys.optional(
                "sampling-edge",
                Shapes.choice("clock edge", Edge.class),
                "The clock edge at which the panel takes its inputs. The rising edge is assumed.");
        Key<Duration> dispDelay = keys.optional(
                "disp-delay", Shapes.duration(), "How long DISP stays low, after any reset, before it rises.");
        Key<Duration> backlightDelay =
                keys.optional("backlight-delay", Shapes.duration(), "From DISP rising until the backlight may be lit.");
        return keys.into(values -> new RgbSection(
                values.find(hsync),
                values.find(vsync),
                values.find(de),
                values.find(edge),
                values.find(dispDelay),
                values.find(backlightDelay),
                values.source()));
    }
}
