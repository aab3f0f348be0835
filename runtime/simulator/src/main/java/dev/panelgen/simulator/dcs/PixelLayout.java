package dev.panelgen.simulator.dcs;

import java.util.Optional;

/**
 * How pixels lie on the bus. Every layout is a stream of bits, red first and high bit first, of which each bus word
 * carries a share.
 *
 * @param lanes the data lines that carry pixel bits in a word that starts a pixel
 * @param laterLanes those in a word that continues one
 * @param lowByteFirst whether the two bytes of a pixel are exchanged
 */
record PixelLayout(int lanes, int laterLanes, int redBits, int greenBits, int blueBits, boolean lowByteFirst) {
    /** The only lanes with a gap: a channel in the top six bits of each byte. */
    private static final int TWO_CHANNELS = 0xFCFC;

    /** The layout for COLMOD's DBI field and IFCTL's MDT and ENDIAN fields, where the model has one. */
    static Optional<PixelLayout> of(int format, int busWidth, int transferMethod, boolean littleEndian) {
        if (format == 0b101) {
            int lanes = busWidth <= 9 ? 0xFF : 0xFFFF;
            return Optional.of(new PixelLayout(lanes, lanes, 5, 6, 5, busWidth <= 9 && littleEndian));
        }
        if (format == 0b110) {
            return rgb666(busWidth, transferMethod);
        }
        if ((format == 0b011 || format == 0b111) && busWidth == 8) {
            int bits = format == 0b011 ? 4 : 8;
            return Optional.of(new PixelLayout(0xFF, 0xFF, bits, bits, bits, false));
        }
        return Optional.empty();
    }

    /** RGB666 with MDT = 0, in which all words use the same lanes. */
    static PixelLayout rgb666(int busWidth) {
        int lanes = busWidth == 8 ? 0xFC : busWidth == 16 ? TWO_CHANNELS : (1 << busWidth) - 1;
        return rgb666On(lanes, lanes);
    }

    private static Optional<PixelLayout> rgb666(int busWidth, int transferMethod) {
        if (transferMethod == 0 || busWidth == 8 || busWidth == 18) {
            return Optional.of(rgb666(busWidth));
        }
        if (busWidth == 9) {
            return transferMethod == 1 ? Optional.of(rgb666(8)) : Optional.empty();
        }
        return Optional.of(
                switch (transferMethod) {
                    case 1 -> rgb666On(TWO_CHANNELS, 0xFC00);
                    case 2 -> rgb666On(0xFFFF, 0xC000);
                    default -> rgb666On(0x0003, 0xFFFF);
                });
    }

    private static PixelLayout rgb666On(int lanes, int laterLanes) {
        return new PixelLayout(lanes, laterLanes, 6, 6, 6, false);
    }

    int bitsPerPixel() {
        return redBits + greenBits + blueBits;
    }

    /** The bits of a bus word that lie on the lanes, moved together. */
    static int gather(int word, int lanes) {
        return lanes == TWO_CHANNELS
                ? (word >> 4 & 0xFC0) | (word >> 2 & 0x3F)
                : (word & lanes) >> Integer.numberOfTrailingZeros(lanes);
    }

    /** The reverse of {@link #gather}. */
    static int spread(int bits, int lanes) {
        return lanes == TWO_CHANNELS
                ? (bits & 0xFC0) << 4 | (bits & 0x3F) << 2
                : bits << Integer.numberOfTrailingZeros(lanes);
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
