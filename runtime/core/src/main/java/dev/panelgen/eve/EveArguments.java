package dev.panelgen.eve;

/**
 * For generated code: turns the arguments of a frame's methods into the bits that the chip takes. One that does not fit
 * is an {@link IllegalArgumentException}, which calls it by the name that is given.
 */
public final class EveArguments {
    private final String module;

    EveArguments(String module) {
        this.module = module;
    }

    /** {@return a value that must fit that many bits without a sign} */
    public int unsigned(String name, int value, int bits) {
        return bits == 32 ? value : unsignedFixed(name, value, bits, 0);
    }

    /** {@return the low bits of a value that must fit them in two's complement} */
    public int signed(String name, int value, int bits) {
        return signedFixed(name, value, bits, 0);
    }

    /** {@return a value rounded to fixed point, which must fit that many bits without a sign} */
    public int unsignedFixed(String name, double value, int bits, int fractionBits) {
        return fit(name, value, fractionBits, 0, (1L << bits) - 1);
    }

    /** {@return the low bits of a value rounded to fixed point, which must fit them in two's complement} */
    public int signedFixed(String name, double value, int bits, int fractionBits) {
        long half = 1L << (bits - 1);
        return fit(name, value, fractionBits, -half, half - 1) & (-1 >>> (32 - bits));
    }

    /** {@return whether a value fits that many signed bits with the finer fraction, and loses by the coarser one} */
    public boolean isFiner(double value, int bits, int coarseFractionBits, int fineFractionBits) {
        long fine = Math.round(value * (1L << fineFractionBits));
        long half = 1L << (bits - 1);
        return fine >= -half && fine < half && fine % (1L << (fineFractionBits - coarseFractionBits)) != 0;
    }

    /** {@return a value that must lie between two others, both included} */
    public int within(String name, int value, int least, int most) {
        return fit(name, value, 0, least, most);
    }

    /** {@return a value that must be a multiple of another} */
    public int aligned(String name, int value, int step) {
        if (value % step != 0) {
            throw refusal(name, "a multiple of " + step, Integer.toString(value));
        }
        return value;
    }

    /** {@return an angle in degrees as the chip counts it, with 65536 to a turn} */
    public int angle(String name, double degrees) {
        if (!Double.isFinite(degrees)) {
            throw refusal(name, "an angle", Double.toString(degrees));
        }
        return (int) Math.round(degrees % 360 / 360 * 65_536);
    }

    /** {@return a colour as {@code 0xRRGGBB}, whatever its top byte was} */
    public int withoutAlpha(int argb) {
        return argb & 0xFFFFFF;
    }

    /** {@return text that must have one byte for each character} */
    public CharSequence ascii(String name, CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == 0 || text.charAt(i) > 0x7F) {
                throw refusal(name, "ASCII without NUL", "character " + (int) text.charAt(i) + " at index " + i);
            }
        }
        return text;
    }

    private int fit(String name, double value, int fractionBits, long least, long most) {
        double scale = 1L << fractionBits;
        long scaled = Math.round(value * scale);
        if (scaled < least || scaled > most || Double.isNaN(value)) {
            throw refusal(name, plain(least / scale) + " to " + plain(most / scale), plain(value));
        }
        return (int) scaled;
    }

    private IllegalArgumentException refusal(String name, String takes, String given) {
        return new IllegalArgumentException(module + ": " + name + " takes " + takes + ", not " + given);
    }

    private static String plain(double value) {
        long whole = Math.round(value);
        return Double.compare(value, (double) whole) == 0 ? Long.toString(whole) : Double.toString(value);
    }
}
