package dev.panelgen.simulator.eve.render;

import org.jspecify.annotations.Nullable;

/** The bitmap formats that are drawn. */
public enum Format {
    ARGB1555(0, 16),
    L1(1, 1),
    L4(2, 4),
    L8(3, 8),
    RGB332(4, 8),
    ARGB2(5, 8),
    ARGB4(6, 16),
    RGB565(7, 16),
    BARGRAPH(11, 8),
    PALETTED565(14, 8),
    PALETTED4444(15, 8),
    PALETTED8(16, 8),
    L2(17, 2);

    /** The layout format that defers to BITMAP_EXT_FORMAT. */
    public static final int EXTENDED = 31;

    private final int code;
    private final int bits;

    Format(int code, int bits) {
        this.code = code;
        this.bits = bits;
    }

    public static @Nullable Format of(int code) {
        for (Format format : values()) {
            if (format.code == code) {
                return format;
            }
        }
        return null;
    }

    public int code() {
        return code;
    }

    public int bits() {
        return bits;
    }

    public int stride(int width) {
        return (width * bits + 7) / 8;
    }

    /** A pixel or palette entry as ARGB. Narrow channels are widened by repeating their bits. */
    int argb(int value) {
        return switch (this) {
            case ARGB1555 -> pack(-(value >> 15) & 255, five(value >> 10), five(value >> 5), five(value));
            case L1, L2, L4 -> (value * 255 / ((1 << bits) - 1)) << 24 | 0xFFFFFF;
            case L8, BARGRAPH -> value << 24 | 0xFFFFFF;
            case RGB332 -> pack(255, three(value >> 5), three(value >> 2), (value & 3) * 85);
            case ARGB2 -> pack(value >> 6, value >> 4 & 3, value >> 2 & 3, value & 3) * 85;
            case ARGB4, PALETTED4444 -> pack(value >> 12, value >> 8 & 15, value >> 4 & 15, value & 15) * 17;
            case RGB565, PALETTED565 -> pack(255, five(value >> 11), (value >> 5 & 63) * 65 / 16, five(value));
            // The one byte goes to every channel, and the list picks a channel per pass with COLOR_MASK.
            case PALETTED8 -> (value & 255) * 0x01010101;
        };
    }

    private static int five(int value) {
        return (value & 31) * 33 / 4;
    }

    private static int three(int value) {
        return (value & 7) * 73 / 2;
    }

    private static int pack(int a, int r, int g, int b) {
        return a << 24 | r << 16 | g << 8 | b;
    }
}
