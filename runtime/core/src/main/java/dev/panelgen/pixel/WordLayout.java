package dev.panelgen.pixel;

/** How pixels lie in the words of a parallel bus. */
public enum WordLayout {
    /** {@code RRRRRGGG}, {@code GGGBBBBB}. */
    RGB565_IN_BYTES(4),
    /** One word for each pixel. */
    RGB565_IN_WORD(2),
    /** Red, green and blue, each in D7..2. */
    RGB666_IN_BYTES(6),
    /** {@code RRRRRRGGG}, {@code GGGBBBBBB}. */
    RGB666_IN_9_BITS(4),
    /** Two channels to a word, in D15..10 and D7..2, so that two pixels share three words. */
    RGB666_IN_16_BITS(3),
    /** One word for each pixel. */
    RGB666_IN_WORD(2);

    /** The bits of {@code 0xRRGGBB} that RGB565 keeps. */
    public static final int RGB565_BITS = 0xF8FCF8;

    /** The bits of {@code 0xRRGGBB} that RGB666 keeps. */
    public static final int RGB666_BITS = 0xFCFCFC;

    private final int wordsPerPair;

    WordLayout(int wordsPerPair) {
        this.wordsPerPair = wordsPerPair;
    }

    /** {@return the layout of RGB565 on that many data lines} */
    public static WordLayout rgb565(int lines) {
        return lines < 16 ? RGB565_IN_BYTES : RGB565_IN_WORD;
    }

    /** {@return the layout of RGB666 on that many data lines} */
    public static WordLayout rgb666(int lines) {
        return switch (lines) {
            case 9 -> RGB666_IN_9_BITS;
            case 16 -> RGB666_IN_16_BITS;
            case 18 -> RGB666_IN_WORD;
            default -> RGB666_IN_BYTES;
        };
    }

    /** {@return the words that carry that many pixels; an odd pixel may leave half of the last word empty} */
    public int words(int pixels) {
        return (pixels * wordsPerPair + 1) / 2;
    }

    /** Encodes the first pixels of a block. Only the last block of a memory write may have an odd count. */
    public void encode(int[] pixels, int count, int[] words) {
        switch (this) {
            case RGB565_IN_BYTES -> {
                for (int i = 0; i < count; i++) {
                    int packed = pack565(pixels[i]);
                    words[2 * i] = packed >> 8;
                    words[2 * i + 1] = packed & 0xFF;
                }
            }
            case RGB565_IN_WORD -> {
                for (int i = 0; i < count; i++) {
                    words[i] = pack565(pixels[i]);
                }
            }
            case RGB666_IN_BYTES -> {
                for (int i = 0; i < count; i++) {
                    words[3 * i] = pixels[i] >> 16 & 0xFC;
                    words[3 * i + 1] = pixels[i] >> 8 & 0xFC;
                    words[3 * i + 2] = pixels[i] & 0xFC;
                }
            }
            case RGB666_IN_9_BITS -> {
                for (int i = 0; i < count; i++) {
                    int packed = pack666(pixels[i]);
                    words[2 * i] = packed >> 9;
                    words[2 * i + 1] = packed & 0x1FF;
                }
            }
            case RGB666_IN_16_BITS -> {
                for (int i = 0, at = 0; i < count; i += 2, at += 3) {
                    int second = i + 1 < count ? pixels[i + 1] : 0;
                    words[at] = pixels[i] >> 8 & 0xFCFC;
                    words[at + 1] = (pixels[i] << 8 & 0xFC00) | (second >> 16 & 0xFC);
                    words[at + 2] = second & 0xFCFC;
                }
            }
            case RGB666_IN_WORD -> {
                for (int i = 0; i < count; i++) {
                    words[i] = pack666(pixels[i]);
                }
            }
        }
    }

    /** {@return one pixel of a reply in an RGB666 layout, with each channel widened to eight bits} */
    public int decode(int[] words, int index) {
        int at = index * wordsPerPair / 2;
        int rgb = switch (this) {
            case RGB666_IN_BYTES -> words[at] << 16 | (words[at + 1] & 0xFF) << 8 | (words[at + 2] & 0xFF);
            case RGB666_IN_9_BITS -> unpack666(words[at] << 9 | (words[at + 1] & 0x1FF));
            case RGB666_IN_16_BITS ->
                index % 2 == 0
                        ? words[at] << 8 | (words[at + 1] >> 8 & 0xFF)
                        : words[at] << 16 | (words[at + 1] & 0xFFFF);
            case RGB666_IN_WORD -> unpack666(words[at]);
            case RGB565_IN_BYTES, RGB565_IN_WORD -> throw new IllegalStateException("replies are never " + this);
        };
        return (rgb & 0xFCFCFC) | (rgb >> 6 & 0x030303);
    }

    private static int pack565(int rgb) {
        return (rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x001F);
    }

    private static int pack666(int rgb) {
        return (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0x00FC0) | (rgb >> 2 & 0x0003F);
    }

    private static int unpack666(int packed) {
        return (packed << 6 & 0xFC0000) | (packed << 4 & 0xFC00) | (packed << 2 & 0xFC);
    }
}
