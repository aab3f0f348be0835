package dev.panelgen.simulator.recording;

import java.math.BigDecimal;
import java.util.HexFormat;

/** How times and bytes are spelled in transcripts and messages. */
public final class Notation {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private Notation() {}

    /** The exact time, in the largest of ms, us and ns that it fills. */
    public static String time(long nanos) {
        int scale = nanos >= 1_000_000 ? 6 : nanos >= 1_000 ? 3 : 0;
        String unit = scale == 6 ? " ms" : scale == 3 ? " us" : " ns";
        return BigDecimal.valueOf(nanos, scale).stripTrailingZeros().toPlainString() + unit;
    }

    public static String hex(int oneByte) {
        return HEX.toHexDigits((byte) oneByte);
    }

    static String hex(byte[] bytes) {
        return HEX.formatHex(bytes);
    }
}
