package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.render.Op;
import dev.panelgen.simulator.eve.render.Primitive;

/** Adds shapes to the display list. Coordinates are in pixels, and shapes belong inside {@link #isolated}. */
final class Pen {
    /** Eighths of a pixel reach 2047, the largest screen. */
    private static final int FRACTION_BITS = 3;

    private final Machine machine;
    private int[] prologue = {};

    Pen(Machine machine) {
        this.machine = machine;
    }

    void emit(int... words) {
        for (int word : words) {
            if (!machine.append(word)) {
                throw new Fault("display list overflow");
            }
        }
    }

    /** Draws, and leaves the host's graphics context as it was. It takes one level of the context stack. */
    void isolated(Runnable drawing) {
        emit(Op.SAVE_CONTEXT.word(), Op.VERTEX_FORMAT.word(FRACTION_BITS));
        emit(prologue);
        drawing.run();
        emit(Op.RESTORE_CONTEXT.word());
    }

    /** Gives a tag to each isolated part of a drawing, which saves a second level of the stack. */
    void tagged(int tag, Runnable drawing) {
        prologue = new int[] {Op.TAG.word(tag)};
        drawing.run();
        prologue = new int[0];
    }

    void color(int rgb) {
        emit(Op.COLOR_RGB.word(rgb));
    }

    void vertex(double x, double y) {
        emit(Op.VERTEX2F.word(coordinate(x), coordinate(y)));
    }

    private static int coordinate(double pixels) {
        return (int) Math.max(-16384, Math.min(16383, Math.round(pixels * (1 << FRACTION_BITS))));
    }

    void disc(double x, double y, double radius) {
        emit(Op.POINT_SIZE.word(sixteenths(radius, 8191)), Primitive.POINTS.begin());
        vertex(x, y);
    }

    /** Starts lines, whose ends are then given as vertices. */
    void beginLines(double radius) {
        emit(Op.LINE_WIDTH.word(sixteenths(radius, 4095)), Primitive.LINES.begin());
    }

    void line(double x0, double y0, double x1, double y1, double radius) {
        beginLines(radius);
        vertex(x0, y0);
        vertex(x1, y1);
    }

    /** Fills the pixels from x and y, for that width and height, with round corners. */
    void box(double x, double y, double width, double height, double corner) {
        double radius = Math.max(1, Math.min(corner, Math.min(width, height) / 2));
        emit(Op.LINE_WIDTH.word(sixteenths(radius, 4095)), Primitive.RECTS.begin());
        vertex(x - 0.5 + radius, y - 0.5 + radius);
        vertex(x - 0.5 + width - radius, y - 0.5 + height - radius);
    }

    private static int sixteenths(double pixels, int most) {
        return (int) Math.max(0, Math.min(most, Math.round(pixels * 16)));
    }

    /** The colour that lies that part of the way from one to the other. */
    static int mix(int from, int to, double part) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round((from >> shift & 255) * (1 - part) + (to >> shift & 255) * part) << shift;
        }
        return rgb;
    }
}
