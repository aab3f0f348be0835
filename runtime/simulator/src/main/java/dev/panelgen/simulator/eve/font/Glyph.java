package dev.panelgen.simulator.eve.font;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A character as the path of a round pen. {@code strokes.txt} has the shapes and explains their notation. */
record Glyph(double width, List<Line2D> segments) {
    static final double CAP_HEIGHT = 14;

    private static final double DEGREES_PER_SEGMENT = 10;
    private static final List<Glyph> PRINTABLE = load();

    static Glyph of(int code) {
        return PRINTABLE.get(code - ' ');
    }

    /** This glyph in pixels, with y downward. */
    Glyph placed(double left, double baseline, double scaleX, double scaleY) {
        List<Line2D> moved = new ArrayList<>();
        for (Line2D line : segments) {
            moved.add(new Line2D.Double(
                    left + line.getX1() * scaleX,
                    baseline - line.getY1() * scaleY,
                    left + line.getX2() * scaleX,
                    baseline - line.getY2() * scaleY));
        }
        return new Glyph(width * scaleX, moved);
    }

    double distanceTo(double x, double y) {
        double nearest = Double.MAX_VALUE;
        for (Line2D line : segments) {
            nearest = Math.min(nearest, line.ptSegDistSq(x, y));
        }
        return Math.sqrt(nearest);
    }

    private static List<Glyph> load() {
        try (InputStream in = Objects.requireNonNull(Glyph.class.getResourceAsStream("strokes.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("//"))
                    .map(line -> parse(line.substring(2).split(" ", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the simulator's font", e);
        }
    }

    private static Glyph parse(String[] tokens) {
        List<Line2D> segments = new ArrayList<>();
        @Nullable Point2D pen = null;
        for (int i = 1; i < tokens.length; i++) {
            if (tokens[i].equals("/")) {
                pen = null;
                continue;
            }
            for (Point2D point : points(tokens[i].split(",", -1))) {
                if (pen != null) {
                    segments.add(new Line2D.Double(pen, point));
                }
                pen = point;
            }
        }
        return new Glyph(Double.parseDouble(tokens[0]), segments);
    }

    private static List<Point2D> points(String[] numbers) {
        double[] n = List.of(numbers).stream().mapToDouble(Double::parseDouble).toArray();
        if (n.length == 2) {
            return List.of(new Point2D.Double(n[0], n[1]));
        }
        List<Point2D> arc = new ArrayList<>();
        int steps = (int) Math.ceil(Math.abs(n[5] - n[4]) / DEGREES_PER_SEGMENT);
        for (int step = 0; step <= steps; step++) {
            double angle = Math.toRadians(n[4] + (n[5] - n[4]) * step / steps);
            arc.add(new Point2D.Double(n[0] + n[2] * StrictMath.cos(angle), n[1] + n[3] * StrictMath.sin(angle)));
        }
        return arc;
    }
}
