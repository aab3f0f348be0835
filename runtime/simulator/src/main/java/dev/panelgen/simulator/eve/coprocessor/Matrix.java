package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.render.Op;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The bitmap transform, which maps the screen to the bitmap. Moving the bitmap therefore applies the inverse. */
record Matrix(double a, double b, double c, double d, double e, double f) {
    static final Matrix IDENTITY = new Matrix(1, 0, 0, 0, 1, 0);

    /** The transform that takes three points of the screen to three of the bitmap, unless they lie on a line. */
    static @Nullable Matrix through(double[] x, double[] y, double[] u, double[] v) {
        double area = cross(x, y);
        if (area == 0) {
            return null;
        }
        double a = cross(u, y) / area;
        double b = cross(x, u) / area;
        double d = cross(v, y) / area;
        double e = cross(x, v) / area;
        return new Matrix(a, b, u[0] - a * x[0] - b * y[0], d, e, v[0] - d * x[0] - e * y[0]);
    }

    private static double cross(double[] p, double[] q) {
        return (p[1] - p[0]) * (q[2] - q[0]) - (p[2] - p[0]) * (q[1] - q[0]);
    }

    Matrix translated(double x, double y) {
        return new Matrix(a, b, c - x, d, e, f - y);
    }

    Matrix scaled(double x, double y) {
        return new Matrix(a / x, b / x, c / x, d / y, e / y, f / y);
    }

    /** Clockwise. */
    Matrix rotated(double turns) {
        double cos = StrictMath.cos(2 * Math.PI * turns);
        double sin = StrictMath.sin(2 * Math.PI * turns);
        return new Matrix(
                cos * a + sin * d,
                cos * b + sin * e,
                cos * c + sin * f,
                cos * d - sin * a,
                cos * e - sin * b,
                cos * f - sin * c);
    }

    int[] fixedPoint() {
        return DoubleStream.of(a, b, c, d, e, f)
                .mapToInt(value -> (int) Math.round(value * 65536))
                .toArray();
    }

    int[] words() {
        return new int[] {
            coefficient(Op.BITMAP_TRANSFORM_A, a),
            coefficient(Op.BITMAP_TRANSFORM_B, b),
            Op.BITMAP_TRANSFORM_C.word((int) Math.round(c * 256)),
            coefficient(Op.BITMAP_TRANSFORM_D, d),
            coefficient(Op.BITMAP_TRANSFORM_E, e),
            Op.BITMAP_TRANSFORM_F.word((int) Math.round(f * 256))
        };
    }

    /** Takes the finer of the two precisions where the value fits it. */
    private static int coefficient(Op op, double value) {
        long fine = Math.round(value * 32768);
        return fine >= -65536 && fine < 65536 ? op.word(1, (int) fine) : op.word(0, (int) Math.round(value * 256));
    }
}
