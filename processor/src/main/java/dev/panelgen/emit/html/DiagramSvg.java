package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Diagram.LEFT;
import static dev.panelgen.emit.html.Diagram.RIGHT;
import static dev.panelgen.emit.html.Html.open;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.emit.html.Diagram.Edge;
import dev.panelgen.emit.html.Diagram.Span;
import dev.panelgen.emit.html.Diagram.Trace;
import dev.panelgen.spec.model.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Draws a diagram with an arrow for each row of a table, stacked in lanes so that no labels overlap. */
final class DiagramSvg {
    /** Half the width of an edge. */
    static final int SLOPE = 4;

    private static final int SWING = 24;
    private static final int LANE = 27;
    private static final int MARGIN = 12;

    private final Map<Trace, Integer> tops = new LinkedHashMap<>();
    private final Map<Arrow, Integer> heights = new LinkedHashMap<>();
    private int bottom = MARGIN;

    private DiagramSvg(List<Trace> traces, List<Arrow> arrows) {
        for (Trace trace : traces) {
            tops.put(trace, bottom);
            bottom += SWING;
            stack(arrows.stream()
                    .filter(arrow -> home(arrow.span(), traces).equals(trace))
                    .toList());
            bottom += MARGIN;
        }
    }

    /** The figure; nothing if the table has no row that it is about. */
    static Html of(Diagram diagram, Table table) {
        List<Arrow> arrows = diagram.spans().stream()
                .flatMap(span -> table.rows().stream()
                        .filter(row -> row.is(span.measure()))
                        .map(row -> Arrow.of(span, row)))
                .distinct()
                .toList();
        if (arrows.stream().noneMatch(arrow -> arrow.span().essential())) {
            return Html.NOTHING;
        }
        List<Trace> traces = diagram.traces().stream()
                .filter(trace -> !trace.optional()
                        || arrows.stream().anyMatch(arrow -> arrow.span().touches(trace)))
                .toList();
        return tag(
                "figure",
                tag("div.scroll", new DiagramSvg(traces, arrows).svg(diagram.caption())),
                tag("figcaption", diagram.caption(), " Not to scale."));
    }

    /** An arrow stands under the bus that it touches, or else under the upper of its two lines. */
    private static Trace home(Span span, List<Trace> traces) {
        Trace from = span.from().trace();
        Trace to = span.to().trace();
        if (!from.values().isEmpty() || !to.values().isEmpty()) {
            return from.values().isEmpty() ? to : from;
        }
        return traces.indexOf(from) < traces.indexOf(to) ? from : to;
    }

    private void stack(List<Arrow> arrows) {
        List<List<Arrow>> lanes = new ArrayList<>();
        // Arrows over one span all collide, so each goes on from the last, and a span passes each lane once.
        Map<Span, Integer> nextLanes = new HashMap<>();
        for (Arrow arrow : arrows) {
            int lane = nextLanes.getOrDefault(arrow.span(), 0);
            while (lane < lanes.size() && lanes.get(lane).stream().anyMatch(arrow::collidesWith)) {
                lane++;
            }
            if (lane == lanes.size()) {
                lanes.add(new ArrayList<>());
            }
            lanes.get(lane).add(arrow);
            nextLanes.put(arrow.span(), lane + 1);
            heights.put(arrow, bottom + (lane + 1) * LANE - 2);
        }
        bottom += lanes.size() * LANE;
    }

    private Html svg(String caption) {
        List<Html> guides = new ArrayList<>();
        List<Html> drawing = new ArrayList<>();
        tops.forEach((trace, top) -> drawing.add(tag(
                "g",
                text("text.name", LEFT - 10, top + 16, trace.name()),
                trace.values().isEmpty() ? line(trace, top) : bus(trace, top))));
        heights.forEach((arrow, y) -> {
            guides.add(
                    Html.all(guide(arrow.span().from(), y), guide(arrow.span().to(), y)));
            drawing.add(arrow(arrow, y));
        });
        return open("svg")
                .with("viewBox", "0 0 " + (RIGHT + 10) + " " + bottom)
                .with("role", "img")
                .with("aria-label", caption)
                .of(tag("g", guides), drawing);
    }

    private Html guide(Edge edge, int y) {
        int middle = Objects.requireNonNull(tops.get(edge.trace())) + SWING / 2;
        return path("guide", "M" + edge.x() + " " + middle + "V" + (y > middle ? y + 4 : y - 4));
    }

    private static Html arrow(Arrow arrow, int y) {
        int from = arrow.span().from().x();
        int to = arrow.span().to().x();
        // Where the heads have no room inside, they point in from outside.
        int head = to - from < 20 ? -6 : 6;
        return open("g.arrow")
                .with("data-measure", arrow.span().measure())
                .of(
                        open("rect")
                                .with("x", arrow.labelLeft() - 2)
                                .with("y", y - 17)
                                .with("width", arrow.labelWidth() + 4)
                                .with("height", 14)
                                .of(),
                        path("shaft", "M" + from + " " + y + "H" + to + head(from, y, head) + head(to, y, -head)),
                        open("text")
                                .with("x", arrow.labelLeft())
                                .with("y", y - 6)
                                .with("textLength", arrow.labelWidth())
                                .with("lengthAdjust", "spacingAndGlyphs")
                                .of(tag("tspan", arrow.symbol()), " ", arrow.values()));
    }

    private static String head(int x, int y, int length) {
        return "M" + x + " " + y + "l" + length + " -2v4z";
    }

    private static Html line(Trace trace, int top) {
        boolean high = trace.startsHigh();
        StringBuilder path = new StringBuilder("M" + LEFT + " " + (high ? top : top + SWING));
        for (int edge : trace.edges()) {
            path.append("H" + (edge - SLOPE) + "l" + 2 * SLOPE + " " + (high ? SWING : -SWING));
            high = !high;
        }
        return path("wave", path + "H" + RIGHT);
    }

    private static Html bus(Trace trace, int top) {
        List<Html> cells = new ArrayList<>();
        int middle = top + SWING / 2;
        for (int i = 0; i < trace.values().size(); i++) {
            int from = i == 0 ? LEFT : trace.edges().get(i - 1);
            int to = i == trace.edges().size() ? RIGHT : trace.edges().get(i);
            String value = trace.values().get(i);
            if (value.equals(Diagram.FLOATING)) {
                cells.add(path("wave", "M" + from + " " + middle + "H" + to));
                continue;
            }
            String outline = "M" + from + " " + middle + "L" + (from + SLOPE) + " " + top + "H" + (to - SLOPE) + "L"
                    + to + " " + middle + "L" + (to - SLOPE) + " " + (top + SWING) + "H" + (from + SLOPE) + "z";
            cells.add(
                    value.equals(Diagram.ANY)
                            ? path("wave.any", outline)
                            : Html.all(
                                    path("wave.valid", outline), text("text.value", (from + to) / 2, top + 16, value)));
        }
        return Html.all(cells);
    }

    private static Html path(String style, String data) {
        return open("path." + style).with("d", data).of();
    }

    private static Html text(String tag, int x, int y, String text) {
        return open(tag).with("x", x).with("y", y).of(text);
    }
}
