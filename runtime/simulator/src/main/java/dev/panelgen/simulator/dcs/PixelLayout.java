package dev.panelgen.simulator.dcs;

import java.util.Optional;

/**
 * How pixels lie on the bus. Every layout is a stream of bits, red first and high bit first, of which each bus word
 * carries a share.
 *
 * @param lanes the data lines that carry pixel bits
 * @param lowByteFirst whether the two bytes of a pixel are exchanged
 */
record PixelLayout(int lanes, int redBits, int greenBits, int blueBits, boolean lowByteFirst) {
    /** The layout for a COLMOD value's DBI field, where the model has one. */
    static Optional<PixelLayout> of(int format, int busWidth, int transferMethod, boolean littleEndian) {
        boolean narrow = busWidth <= 9;
        if (format == 0b101) {
            return Optional.of(new PixelLayout(narrow ? 0xFF : 0xFFFF, 5, 6, 5, narrow && littleEndian));
        }
        if (format == 0b110 && (transferMethod == 0 || busWidth == 8 || busWidth == 18)) {
            return Optional.of(rgb666(busWidth));
        }
        if (format == 0b110 && transferMethod == 1 && busWidth == 9) {
            return Optional.of(rgb666(8));
        }
        if ((format == 0b011 || format == 0b111) && busWidth == 8) {
            int bits = format == 0b011 ? 4 : 8;
            return Optional.of(new PixelLayout(0xFF, bits, bits, bits, false));
        }
        return Optional.empty();
    }

    static PixelLayout rgb666(int busWidth) {
        int lanes = switch (busWidth) {
            case 8 -> 0xFC;
            case 16 -> 0xFCFC;
            default -> (1 << busWidth) - 1;
        };
        return new PixelLayout(lanes, 6, 6, 6, false);
    }

    int bitsPerWord() {
        return Integer.bitCount(lanes);
    }

    int bitsPerPixel() {
        return redBits + greenBits + blueBits;
    }

    /** The pixel bits of a bus word, moved together. */
    int gather(int word) {
        return switch (lanes) {
            case 0xFC -> word >> 2 & 0x3F;
            case 0xFCFC -> (word >> 4 & 0xFC0) | (word >> 2 & 0x3F);
            default -> word & lanes;
        };
    }

    /** The reverse of {@link #gather}. */
    int spread(int bits) {
        return switch (lanes) {
            case 0xFC -> bits << 2;
            case 0xFCFC -> (bits & 0xFC0) << 4 | (bits & 0x3F) << 2;
            default -> bits;
        };
    }

    int toRgb(int pixel) {
        return widen(lowByteFirst ? (pixel & 0xFF) << 8 | pixel >> 8 : pixel, redBits, greenBits, blueBits);
    }

    /** Makes 8-bit channels by repeating each channel's top bits below it. */
    static int widen(int pixel, int redBits, int greenBits, int blueBits) {
        return channel(pixel >> (greenBits + blueBits), redBits) << 16
                | channel(pixel >> blueBits, greenBits) << 8
                | channel(pixel, blueBits);
    }

    private static int channel(int value, int bits) {
        int top = value << (8 - bits) & 0xFF;
        return top | top >> bits;
    }
}
