package dev.panelgen.simulator.eve.render;

import dev.panelgen.simulator.eve.render.Surface.Box;

/** One cell of a bitmap, ready to be sampled and drawn. */
final class Bitmap {
    private static final int LARGEST = 2048;

    private final Memory memory;
    private final Handle handle;
    private final Format format;
    private final Context context;
    private final int start;
    private final int columns;
    private final int rows;

    Bitmap(Memory memory, Handle handle, Format format, int cell, Context context) {
        this.memory = memory;
        this.handle = handle;
        this.format = format;
        this.context = context;
        start = handle.source + cell * handle.stride * handle.rows;
        columns = handle.stride * 8 / format.bits();
        rows = format == Format.BARGRAPH ? 256 : orLargest(handle.rows);
    }

    private static int orLargest(int size) {
        return size == 0 ? LARGEST : size;
    }

    /** Transparent pixels are drawn too, so they count for the stencil and the tag unless the alpha test stops them. */
    void draw(Surface surface, double left, double top) {
        Box box = surface.clip(context, left, top, left + orLargest(handle.width), top + orLargest(handle.height));
        double offsetX = box.left() - left;
        for (int y = box.top(); y < box.bottom(); y++) {
            long u = (long) Math.floor(context.a * offsetX + context.b * (y - top)) + context.c;
            long v = (long) Math.floor(context.d * offsetX + context.e * (y - top)) + context.f;
            for (int x = box.left(); x < box.right(); x++, u += context.a, v += context.d) {
                int argb = handle.bilinear ? filtered(u, v) : texel((int) (u >> 15), (int) (v >> 15));
                surface.plot(context, x, y, tinted(handle.format == Format.EXTENDED ? swizzled(argb) : argb));
            }
        }
    }

    private int filtered(long u, long v) {
        int x = (int) (u >> 15);
        int y = (int) (v >> 15);
        int across = (int) (u >> 7) & 255;
        int down = (int) (v >> 7) & 255;
        int upper = between(x, y, across);
        return down == 0 ? upper : mix(upper, between(x, y + 1, across), down);
    }

    private int between(int x, int y, int across) {
        return across == 0 ? texel(x, y) : mix(texel(x, y), texel(x + 1, y), across);
    }

    private static int mix(int from, int to, int part) {
        int even = ((from & 0xFF00FF) * (256 - part) + (to & 0xFF00FF) * part + 0x800080) >>> 8;
        int odd = (from >>> 8 & 0xFF00FF) * (256 - part) + (to >>> 8 & 0xFF00FF) * part + 0x800080;
        return (even & 0xFF00FF) | (odd & 0xFF00FF00);
    }

    private int texel(int column, int row) {
        int x = handle.repeatX && columns > 0 ? Math.floorMod(column, columns) : column;
        int y = handle.repeatY ? Math.floorMod(row, rows) : row;
        if (x < 0 || y < 0 || x >= columns || y >= rows) {
            return 0;
        }
        int line = start + y * handle.stride;
        int bits = format.bits();
        return format.argb(
                switch (format) {
                    case ARGB1555, ARGB4, RGB565 -> memory.shortAt(line + 2 * x);
                    case L1, L2, L4 -> (memory.byteAt(line + x * bits / 8) << (x * bits % 8) & 255) >> (8 - bits);
                    case L8, RGB332, ARGB2 -> memory.byteAt(line + x);
                    case BARGRAPH -> memory.byteAt(start + x) < y ? 255 : 0;
                    case PALETTED565, PALETTED4444 -> memory.shortAt(context.palette + 2 * memory.byteAt(line + x));
                    case PALETTED8 -> memory.byteAt(context.palette + 4 * memory.byteAt(line + x));
                });
    }

    private int swizzled(int argb) {
        int rgba = 0;
        for (int channel = 0; channel < 4; channel++) {
            int value = switch (Op.BITMAP_SWIZZLE.field(handle.swizzle, channel)) {
                case 1 -> 255;
                case 2 -> argb >> 16;
                case 3 -> argb >> 8;
                case 4 -> argb;
                case 5 -> argb >> 24;
                default -> 0;
            };
            rgba = rgba << 8 | (value & 255);
        }
        return Integer.rotateRight(rgba, 8);
    }

    private int tinted(int argb) {
        if (context.color == 0xFFFFFFFF) {
            return argb;
        }
        if ((argb & 0xFFFFFF) == 0xFFFFFF) {
            return Surface.times(argb >>> 24, context.color >>> 24) << 24 | (context.color & 0xFFFFFF);
        }
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            result |= Surface.times(argb >>> shift & 255, context.color >>> shift & 255) << shift;
        }
        return result;
    }
}
