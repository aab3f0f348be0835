package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.font.Rom;
import dev.panelgen.simulator.eve.render.BitmapSetup;
import dev.panelgen.simulator.eve.render.Format;
import dev.panelgen.simulator.eve.render.Op;
import dev.panelgen.simulator.eve.render.Primitive;
import dev.panelgen.simulator.eve.render.Surface;

/** Fills the scissor area by stretching a ramp from the ROM over it. */
record Gradient(Pen pen, int scratchHandle) {
    /** One end of a gradient. */
    record Stop(int x, int y, int argb) {}

    void draw(Stop from, Stop to) {
        pen.isolated(() -> {
            pen.emit(Op.BITMAP_HANDLE.word(scratchHandle), Op.CELL.word(0), Primitive.BITMAPS.begin());
            pen.emit(Op.VERTEX_TRANSLATE_X.word(0), Op.VERTEX_TRANSLATE_Y.word(0));
            // A size of 0 covers the largest screen.
            pen.emit(new BitmapSetup(0, Format.L8.code(), Rom.RAMP_LENGTH, 1, 0, 0).words());
            pen.emit(Op.BITMAP_SIZE.word(1, 0, 0, 0, 0));
            if ((from.argb & to.argb) >>> 24 == 255) {
                pen.color(from.argb);
                solid();
                ramp(from, to);
            } else {
                translucent(from, to);
            }
        });
    }

    /** Gathers the gradient's opacity in the alpha buffer, dims the picture by it, and adds the two colours. */
    private void translucent(Stop from, Stop to) {
        pen.emit(Op.COLOR_MASK.word(0, 0, 0, 1), Op.BLEND_FUNC.word(Surface.ONE, Surface.ZERO));
        ramp(from, to);
        pen.emit(Op.BLEND_FUNC.word(Surface.ONE, Surface.ONE));
        ramp(to, from);
        pen.emit(Op.COLOR_MASK.word(1, 1, 1, 0), Op.BLEND_FUNC.word(Surface.ZERO, Surface.ONE_MINUS_DST_ALPHA));
        solid();
        pen.emit(Op.BLEND_FUNC.word(Surface.SRC_ALPHA, Surface.ONE));
        ramp(from, to);
        ramp(to, from);
    }

    private void solid() {
        stretch(0, new Matrix(0, 0, 1, 0, 0, 0));
    }

    /** Fades the second stop's colour in. A step of the ramp is at least a pixel long. */
    private void ramp(Stop from, Stop to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double squared = Math.max(1, dx * dx + dy * dy);
        int power = Math.min(8, Math.getExponent(Math.sqrt(squared)));
        double a = dx * (1 << power) / squared;
        double b = dy * (1 << power) / squared;
        pen.color(to.argb);
        if (to.argb >>> 24 < 255 || from.argb >>> 24 < 255) {
            pen.emit(Op.COLOR_A.word(to.argb >>> 24));
        }
        stretch(power, new Matrix(a, b, -a * from.x - b * from.y, 0, 0, 0));
    }

    private void stretch(int power, Matrix matrix) {
        pen.emit(Op.BITMAP_SOURCE.word(Rom.ramp(power)));
        pen.emit(matrix.words());
        pen.vertex(0, 0);
    }
}
