package dev.panelgen.simulator.recording;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** How times and bytes are spelled in transcripts and messages. */
public final class Notation {
    /** Longer data is shown by its length and CRC. */
    public static final int MOST_DATA_LISTED = 16;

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

    public static String data(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return bytes.length > MOST_DATA_LISTED ? digest(bytes.length, "bytes", crc) : hex(bytes);
    }

    public static String digest(long count, String what, CRC32 crc) {
        return String.format(Locale.ROOT, "%d %s, CRC-32 %08X", count, what, crc.getValue());
    }

    /** The first bytes, as a transcript's commands hold them. */
    public static List<Integer> unsigned(byte[] bytes, int count) {
        return IntStream.range(0, count).mapToObj(i -> bytes[i] & 0xFF).toList();
    }

    static String hex(byte[] bytes) {
        return HEX.formatHex(bytes);
    }
}
