package dev.panelgen.rgb;

import java.util.List;

/**
 * How a framebuffer stores a pixel: as one number of 16, 24 or 32 bits, in the host's byte order.
 *
 * @param bitsPerPixel 16, 24 or 32
 * @param red the bits of red
 * @param green the bits of green
 * @param blue the bits of blue
 * @param alpha the bits of opacity, which a driver sets to all ones; {@link Channel#NONE} if there are none
 */
public record PixelLayout(int bitsPerPixel, Channel red, Channel green, Channel blue, Channel alpha) {
    /** 16 bits, with red at the top. */
    public static final PixelLayout RGB565 =
            new PixelLayout(16, new Channel(11, 5), new Channel(5, 6), new Channel(0, 5), Channel.NONE);

    /** 24 bits, with red at the top. */
    public static final PixelLayout RGB888 = ofBytes(24, Channel.NONE);

    /** 32 bits, of which the top 8 are unused. */
    public static final PixelLayout XRGB8888 = ofBytes(32, Channel.NONE);

    /** 32 bits, with alpha at the top. */
    public static final PixelLayout ARGB8888 = ofBytes(32, new Channel(24, 8));

    /** Refuses another depth, a colour without bits, and channels that overlap or reach outside the pixel. */
    public PixelLayout {
        if (bitsPerPixel != 16 && bitsPerPixel != 24 && bitsPerPixel != 32) {
            throw new IllegalArgumentException("a pixel has 16, 24 or 32 bits, not " + bitsPerPixel);
        }
        long taken = -1L << bitsPerPixel;
        boolean sound = red.length() > 0 && green.length() > 0 && blue.length() > 0;
        for (Channel channel : List.of(red, green, blue, alpha)) {
            sound &= (taken & channel.mask()) == 0;
            taken |= channel.mask();
        }
        if (!sound) {
            throw new IllegalArgumentException("each colour needs bits of its own within a pixel of " + bitsPerPixel
                    + ", but red has " + red + ", green " + green + ", blue " + blue + " and alpha " + alpha);
        }
    }

    private static PixelLayout ofBytes(int bitsPerPixel, Channel alpha) {
        return new PixelLayout(bitsPerPixel, new Channel(16, 8), new Channel(8, 8), new Channel(0, 8), alpha);
    }

    /** {@return 2, 3 or 4} */
    public int bytesPerPixel() {
        return bitsPerPixel / 8;
    }

    /** Returns the bits of {@code 0xRRGGBB} that it keeps. */
    int visibleBits() {
        return red.keptOfByte() << 16 | green.keptOfByte() << 8 | blue.keptOfByte();
    }

    /**
     * A run of bits in a pixel.
     *
     * @param offset its lowest bit
     * @param length how many bits it has, at most 16
     */
    public record Channel(int offset, int length) {
        /** No bits. */
        public static final Channel NONE = new Channel(0, 0);

        /** Refuses bits that no pixel has. */
        public Channel {
            if (offset < 0 || length < 0 || length > 16 || offset > 32 - length) {
                throw new IllegalArgumentException("a channel cannot have " + length + " bits from bit " + offset);
            }
        }

        private int keptOfByte() {
            return 0xFF & ~(0xFF >> length);
        }

        long mask() {
            return ((1L << length) - 1) << offset;
        }

        @Override
        public String toString() {
            return length == 0 ? "none" : "bits " + offset + " to " + (offset + length - 1);
        }
    }
}
