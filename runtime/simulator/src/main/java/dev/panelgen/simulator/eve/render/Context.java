package dev.panelgen.simulator.eve.render;

/** The graphics context: the state that SAVE_CONTEXT keeps. Lengths and translations are in 1/16 pixel. */
final class Context implements Cloneable {
    static final int ALWAYS = 7;

    int color = 0xFFFFFFFF;
    int clearColor;
    int clearStencil;
    int clearTag;
    int tag = 255;
    boolean tagMask = true;
    int colorMask = 0xFFFFFFFF;
    int alphaFunction = ALWAYS;
    int alphaReference;
    int stencilFunction = ALWAYS;
    int stencilReference;
    int stencilTestMask = 255;
    int stencilWriteMask = 255;
    int stencilFail = Surface.KEEP;
    int stencilPass = Surface.KEEP;
    int blendSource = Surface.SRC_ALPHA;
    int blendDestination = Surface.ONE_MINUS_SRC_ALPHA;
    int pointSize = 16;
    int lineWidth = 16;
    int scissorX;
    int scissorY;
    int scissorWidth = 2048;
    int scissorHeight = 2048;
    int handle;
    int cell;
    int palette;
    int vertexFraction = 4;
    int translateX;
    int translateY;

    // The bitmap transform, each with 15 fraction bits.
    long a = 1 << 15;
    long b;
    long c;
    long d;
    long e = 1 << 15;
    long f;

    Context copy() {
        try {
            return (Context) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    void apply(Op op, int word) {
        int first = op.field(word, 0);
        switch (op) {
            case COLOR_RGB -> color = (color & 0xFF000000) | first;
            case COLOR_A -> color = (color & 0xFFFFFF) | first << 24;
            case CLEAR_COLOR_RGB -> clearColor = (clearColor & 0xFF000000) | first;
            case CLEAR_COLOR_A -> clearColor = (clearColor & 0xFFFFFF) | first << 24;
            case CLEAR_STENCIL -> clearStencil = first;
            case CLEAR_TAG -> clearTag = first;
            case TAG -> tag = first;
            case TAG_MASK -> tagMask = first == 1;
            case STENCIL_MASK -> stencilWriteMask = first;
            case COLOR_MASK ->
                colorMask = (op.field(word, 3) << 24 | first << 16 | op.field(word, 1) << 8 | op.field(word, 2)) * 255;
            case ALPHA_FUNC -> {
                alphaFunction = first;
                alphaReference = op.field(word, 1);
            }
            case STENCIL_FUNC -> {
                stencilFunction = first;
                stencilReference = op.field(word, 1);
                stencilTestMask = op.field(word, 2);
            }
            case STENCIL_OP -> {
                stencilFail = first;
                stencilPass = op.field(word, 1);
            }
            case BLEND_FUNC -> {
                blendSource = first;
                blendDestination = op.field(word, 1);
            }
            case SCISSOR_XY -> {
                scissorX = first;
                scissorY = op.field(word, 1);
            }
            case SCISSOR_SIZE -> {
                scissorWidth = first;
                scissorHeight = op.field(word, 1);
            }
            case POINT_SIZE -> pointSize = first;
            case LINE_WIDTH -> lineWidth = first;
            case BITMAP_HANDLE -> handle = first;
            case CELL -> cell = first;
            case PALETTE_SOURCE -> palette = first;
            case VERTEX_FORMAT -> vertexFraction = first;
            case VERTEX_TRANSLATE_X -> translateX = first;
            case VERTEX_TRANSLATE_Y -> translateY = first;
            case BITMAP_TRANSFORM_A -> a = coefficient(op, word);
            case BITMAP_TRANSFORM_B -> b = coefficient(op, word);
            case BITMAP_TRANSFORM_C -> c = (long) first << 7;
            case BITMAP_TRANSFORM_D -> d = coefficient(op, word);
            case BITMAP_TRANSFORM_E -> e = coefficient(op, word);
            case BITMAP_TRANSFORM_F -> f = (long) first << 7;
            default -> throw new IllegalArgumentException(op + " is no part of the context");
        }
    }

    private static long coefficient(Op op, int word) {
        return (long) op.field(word, 1) << (op.field(word, 0) == 1 ? 0 : 7);
    }
}
