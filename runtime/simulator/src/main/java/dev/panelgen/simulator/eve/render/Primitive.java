package dev.panelgen.simulator.eve.render;

import org.jspecify.annotations.Nullable;

/** What BEGIN makes of the vertices that follow. */
public enum Primitive {
    BITMAPS(1),
    POINTS(2),
    LINES(3),
    LINE_STRIP(4),
    EDGE_STRIP_R(5),
    EDGE_STRIP_L(6),
    EDGE_STRIP_A(7),
    EDGE_STRIP_B(8),
    RECTS(9);

    private final int code;

    Primitive(int code) {
        this.code = code;
    }

    public int begin() {
        return Op.BEGIN.word(code);
    }

    static @Nullable Primitive of(int code) {
        for (Primitive primitive : values()) {
            if (primitive.code == code) {
                return primitive;
            }
        }
        return null;
    }
}
