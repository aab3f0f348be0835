package dev.panelgen.emit.html;

import dev.panelgen.timing.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A schematic waveform, and the edges between which each measure runs. Positions are in pixels, not in time. */
final class Diagram {
    static final int LEFT = 70;
    static final int RIGHT = 750;

    /** In place of a value on a bus: it does not matter. */
    static final String ANY = "";

    /** In place of a value on a bus: nothing drives it. */
    static final String FLOATING = "-";

    private final String caption;
    private final List<Trace> traces = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    Diagram(String caption) {
        this.caption = caption;
    }

    /** Adds a line that changes its level at each edge. */
    Trace line(String name, boolean startsHigh, Integer... edges) {
        return add(new Trace(name, startsHigh, Arrays.asList(edges), List.of(), false));
    }

    /** Adds a bus, with one value more than it has edges. */
    Trace bus(String name, List<String> values, Integer... edges) {
        return add(new Trace(name, false, Arrays.asList(edges), values, false));
    }

    /** Adds a signal that is valid between two edges, and is drawn only if a row limits it. */
    Trace window(String name, int from, int to) {
        return add(new Trace(name, false, List.of(from, to), List.of(ANY, "valid", ANY), true));
    }

    /** Places a measure for whose sake the diagram is drawn. */
    void span(Measure measure, Edge from, Edge to) {
        spans.add(new Span(measure, from, to, true));
    }

    /** Places a measure that is shown only if the diagram is drawn anyway. */
    void aside(Measure measure, Edge from, Edge to) {
        spans.add(new Span(measure, from, to, false));
    }

    /** Places the rise and fall times on two edges. */
    void slopes(Edge rising, Edge falling) {
        aside(Measure.RISE_TIME, rising.moved(-DiagramSvg.SLOPE), rising.moved(DiagramSvg.SLOPE));
        aside(Measure.FALL_TIME, falling.moved(-DiagramSvg.SLOPE), falling.moved(DiagramSvg.SLOPE));
    }

    String caption() {
        return caption;
    }

    List<Trace> traces() {
        return traces;
    }

    List<Span> spans() {
        return spans;
    }

    private Trace add(Trace trace) {
        traces.add(trace);
        return trace;
    }

    /** A signal: a bus if it has values, else a line. */
    record Trace(String name, boolean startsHigh, List<Integer> edges, List<String> values, boolean optional) {
        Edge edge(int index) {
            return new Edge(this, edges.get(index));
        }
    }

    record Edge(Trace trace, int x) {
        Edge moved(int distance) {
            return new Edge(trace, x + distance);
        }
    }

    record Span(Measure measure, Edge from, Edge to, boolean essential) {
        boolean touches(Trace trace) {
            return from.trace().equals(trace) || to.trace().equals(trace);
        }
    }
}
