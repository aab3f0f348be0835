package dev.panelgen.simulator.eve.render;

import dev.panelgen.simulator.eve.render.Surface.Box;

/** Points, lines, rectangles and edge strips. Coordinates are in pixels, and a pixel is sampled at its whole number. */
final class Shapes {
    /**
     * Coverage by distance outside an edge, in steps of 1/16 pixel from -1. It follows the rims of the discs in the
     * pictures of py-bteve's documentation.
     */
    private static final int[] COVERAGE = {
        255, 255, 255, 253, 251, 248, 243, 238, 230, 222, 212, 201, 189, 176, 162, 148, 133, 118, 102, 88, 74, 62, 51,
        40, 31, 23, 16, 11, 7, 4, 1
    };

    private Shapes() {}

    private static int coverage(double distance) {
        int step = (int) (distance * 16 + 16);
        return step <= 0 ? 255 : step < COVERAGE.length ? COVERAGE[step] : 0;
    }

    /** In those pictures the edge of a rectangle lies one step further in than that of a point. */
    private static double lineRadius(Context context) {
        return (context.lineWidth - 1) / 16.0;
    }

    static void point(Surface surface, Context context, double x, double y) {
        roundedBox(surface, context, x, y, x, y, context.pointSize / 16.0);
    }

    static void rectangle(Surface surface, Context context, double x0, double y0, double x1, double y1) {
        double radius = lineRadius(context);
        roundedBox(surface, context, Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1), radius);
    }

    private static void roundedBox(
            Surface surface, Context context, double left, double top, double right, double bottom, double radius) {
        double reach = radius + 1;
        Box box = surface.clip(context, left - reach, top - reach, right + reach, bottom + reach);
        for (int y = box.top(); y < box.bottom(); y++) {
            double dy = y < top ? top - y : y > bottom ? y - bottom : 0;
            int alongSide = coverage(dy - radius);
            for (int x = box.left(); x < box.right(); x++) {
                double dx = x < left ? left - x : x > right ? x - right : 0;
                surface.cover(context, x, y, dx == 0 ? alongSide : coverage(Math.sqrt(dx * dx + dy * dy) - radius));
            }
        }
    }

    /** A line has round ends. Each segment of a strip is a line of its own, so joints are drawn twice. */
    static void line(Surface surface, Context context, double x0, double y0, double x1, double y1) {
        double radius = lineRadius(context);
        double reach = radius + 1;
        Box box = surface.clip(
                context,
                Math.min(x0, x1) - reach,
                Math.min(y0, y1) - reach,
                Math.max(x0, x1) + reach,
                Math.max(y0, y1) + reach);
        double dx = x1 - x0;
        double dy = y1 - y0;
        double squared = dx * dx + dy * dy;
        for (int y = box.top(); y < box.bottom(); y++) {
            int from = box.left();
            int to = box.right();
            if (dy != 0) {
                // A long diagonal fills little of its box.
                double middle = x0 + (y - y0) * dx / dy;
                double half = reach * Math.sqrt(squared) / Math.abs(dy);
                from = (int) Math.max(from, middle - half);
                to = (int) Math.min(to, middle + half + 1);
            }
            for (int x = from; x < to; x++) {
                double along = squared == 0 ? 0 : Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / squared));
                double offX = x - x0 - along * dx;
                double offY = y - y0 - along * dy;
                surface.cover(context, x, y, coverage(Math.sqrt(offX * offX + offY * offY) - radius));
            }
        }
    }

    /**
     * Fills from a segment to one side of the screen. A segment owns its first row or column and not its last, so
     * neighbours never overlap, which filling a polygon by inverting the stencil relies on.
     */
    static void edge(Surface surface, Context context, Primitive side, double x0, double y0, double x1, double y1) {
        boolean sideways = side == Primitive.EDGE_STRIP_L || side == Primitive.EDGE_STRIP_R;
        Box box = sideways
                ? surface.clip(context, 0, Math.min(y0, y1), Integer.MAX_VALUE, Math.max(y0, y1))
                : surface.clip(context, Math.min(x0, x1), 0, Math.max(x0, x1), Integer.MAX_VALUE);
        double slope = sideways ? (x1 - x0) / (y1 - y0) : (y1 - y0) / (x1 - x0);
        double outward = side == Primitive.EDGE_STRIP_L || side == Primitive.EDGE_STRIP_A ? 1 : -1;
        double scale = outward / Math.sqrt(1 + slope * slope);
        for (int y = box.top(); y < box.bottom(); y++) {
            for (int x = box.left(); x < box.right(); x++) {
                double beyond = sideways ? x - x0 - (y - y0) * slope : y - y0 - (x - x0) * slope;
                surface.cover(context, x, y, coverage(beyond * scale));
            }
        }
    }
}
