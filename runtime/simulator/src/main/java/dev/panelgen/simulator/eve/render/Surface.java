package dev.panelgen.simulator.eve.render;

import dev.panelgen.display.Size;
import java.awt.image.BufferedImage;

/** The colour, stencil and tag buffers, and the tests and blending that every drawn pixel goes through. */
public final class Surface {
    public static final int ZERO = 0;
    public static final int ONE = 1;
    public static final int SRC_ALPHA = 2;
    public static final int DST_ALPHA = 3;
    public static final int ONE_MINUS_SRC_ALPHA = 4;
    public static final int ONE_MINUS_DST_ALPHA = 5;
    static final int KEEP = 1;

    private final int width;
    private final int height;
    private final int[] colors;
    private final byte[] stencils;
    private final byte[] tags;

    /** Pixels from the left and top, up to but without the right and bottom. */
    record Box(int left, int top, int right, int bottom) {}

    Surface(Size size) {
        width = size.width();
        height = size.height();
        colors = new int[width * height];
        stencils = new byte[colors.length];
        tags = new byte[colors.length];
    }

    public Size size() {
        return new Size(width, height);
    }

    public int rgbAt(int x, int y) {
        return colors[y * width + x] & 0xFFFFFF;
    }

    /** The tag there, or 0 outside the picture. */
    public int tagAt(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : tags[y * width + x] & 255;
    }

    public BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] opaque = new int[colors.length];
        for (int i = 0; i < opaque.length; i++) {
            opaque[i] = colors[i] & 0xFFFFFF;
        }
        image.getRaster().setDataElements(0, 0, width, height, opaque);
        return image;
    }

    /** The pixels within these bounds that the scissor lets through. */
    Box clip(Context context, double left, double top, double right, double bottom) {
        return new Box(
                (int) Math.max(context.scissorX, Math.ceil(left)),
                (int) Math.max(context.scissorY, Math.ceil(top)),
                (int) Math.min(Math.min(width, context.scissorX + context.scissorWidth), Math.ceil(right)),
                (int) Math.min(Math.min(height, context.scissorY + context.scissorHeight), Math.ceil(bottom)));
    }

    /** The scissor and the write masks limit a clear; the tests and blending do not. */
    void clear(Context context, boolean color, boolean stencil, boolean tag) {
        Box box = clip(context, 0, 0, width, height);
        int colorMask = color ? context.colorMask : 0;
        int stencilMask = stencil ? context.stencilWriteMask : 0;
        int tagMask = tag && context.tagMask ? 255 : 0;
        for (int y = box.top; y < box.bottom; y++) {
            for (int i = y * width + box.left; i < y * width + box.right; i++) {
                colors[i] = masked(colors[i], context.clearColor, colorMask);
                stencils[i] = (byte) masked(stencils[i], context.clearStencil, stencilMask);
                tags[i] = (byte) masked(tags[i], context.clearTag, tagMask);
            }
        }
    }

    /** Draws the current colour. However faint, a pixel that is covered at all counts for the stencil and the tag. */
    void cover(Context context, int x, int y, int coverage) {
        if (coverage > 0) {
            plot(context, x, y, times(context.color >>> 24, coverage) << 24 | (context.color & 0xFFFFFF));
        }
    }

    void plot(Context context, int x, int y, int argb) {
        if (!passes(context.alphaFunction, argb >>> 24, context.alphaReference)) {
            return;
        }
        int i = y * width + x;
        int stencil = stencils[i] & 255;
        int mask = context.stencilTestMask;
        boolean passed = passes(context.stencilFunction, stencil & mask, context.stencilReference & mask);
        int operation = passed ? context.stencilPass : context.stencilFail;
        if (operation != KEEP) {
            int updated = updated(operation, stencil, context.stencilReference);
            stencils[i] = (byte) masked(stencil, updated, context.stencilWriteMask);
        }
        if (passed) {
            colors[i] = masked(colors[i], blend(context, argb, colors[i]), context.colorMask);
            if (context.tagMask) {
                tags[i] = (byte) context.tag;
            }
        }
    }

    private static boolean passes(int function, int value, int reference) {
        return switch (function) {
            case 0 -> false;
            case 1 -> value < reference;
            case 2 -> value <= reference;
            case 3 -> value > reference;
            case 4 -> value >= reference;
            case 5 -> value == reference;
            case 6 -> value != reference;
            default -> true;
        };
    }

    private static int updated(int operation, int stencil, int reference) {
        return switch (operation) {
            case 0 -> 0;
            case 2 -> reference;
            case 3 -> Math.min(255, stencil + 1);
            case 4 -> Math.max(0, stencil - 1);
            case 5 -> ~stencil;
            default -> stencil;
        };
    }

    private static int blend(Context context, int source, int destination) {
        int ofSource = factor(context.blendSource, source, destination);
        int ofDestination = factor(context.blendDestination, source, destination);
        if (ofSource == 255 && ofDestination == 0) {
            return source;
        }
        if (ofSource == 0 && ofDestination == 255) {
            return destination;
        }
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = (source >>> shift & 255) * ofSource + (destination >>> shift & 255) * ofDestination;
            result |= Math.min(255, (sum + 127) / 255) << shift;
        }
        return result;
    }

    private static int factor(int function, int source, int destination) {
        return switch (function) {
            case ONE -> 255;
            case SRC_ALPHA -> source >>> 24;
            case DST_ALPHA -> destination >>> 24;
            case ONE_MINUS_SRC_ALPHA -> ~source >>> 24;
            case ONE_MINUS_DST_ALPHA -> ~destination >>> 24;
            default -> 0;
        };
    }

    static int times(int one, int other) {
        return (one * other + 127) / 255;
    }

    private static int masked(int old, int fresh, int mask) {
        return (old & ~mask) | (fresh & mask);
    }
}
