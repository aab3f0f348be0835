package dev.panelgen.simulator.eve.font;

import dev.panelgen.simulator.eve.render.BitmapSetup;
import dev.panelgen.simulator.eve.render.Format;
import dev.panelgen.simulator.eve.render.Op;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The ROM, shared by all virtual chips. A glyph is drawn when it is first read. */
public final class Rom {
    public static final int START = 0x1E0000;
    public static final int END = 0x300000;
    public static final int FIRST_FONT = 16;
    public static final int LAST_FONT = 34;

    /** A ramp rises to 255 and stays there, for long enough to cross any screen. */
    public static final int RAMP_LENGTH = 2560;

    private static final int RAMPS = 9;
    private static final int METRICS_BYTES = 148;
    private static final int METRICS = END - 4 - METRICS_BYTES * (LAST_FONT - FIRST_FONT + 1);
    private static final int FIRST_RAMP = METRICS - RAMPS * RAMP_LENGTH;
    private static final int[] HEIGHTS = {8, 8, 16, 16, 13, 17, 20, 22, 29, 38, 16, 20, 25, 28, 36, 49, 63, 83, 108};
    private static final int[] WIDTHS = {8, 8, 8, 8, 11, 13, 17, 18, 25, 34, 13, 15, 19, 21, 28, 37, 49, 63, 82};
    private static final RomFont[] FONTS = layOutFonts();
    private static final byte[] TABLES = tables();

    private Rom() {}

    private static RomFont[] layOutFonts() {
        RomFont[] fonts = new RomFont[HEIGHTS.length];
        int address = START;
        for (int i = 0; i < fonts.length; i++) {
            int number = FIRST_FONT + i;
            // The real fonts up to 25 have one bit a pixel, at which strokes this thin would break up.
            fonts[i] = new RomFont(address, number <= 25 ? Format.L2 : Format.L4, WIDTHS[i], HEIGHTS[i], number <= 19);
            address = fonts[i].end();
        }
        return fonts;
    }

    private static byte[] tables() {
        ByteBuffer tables = ByteBuffer.allocate(END - FIRST_RAMP).order(ByteOrder.LITTLE_ENDIAN);
        for (int power = 0; power < RAMPS; power++) {
            for (int i = 0; i < RAMP_LENGTH; i++) {
                tables.put((byte) Math.min(255, (i * 255) >> power));
            }
        }
        for (RomFont font : FONTS) {
            for (int code = 0; code < 128; code++) {
                tables.put((byte) font.advance(code));
            }
            BitmapSetup bitmap = font.bitmap();
            tables.putInt(bitmap.format()).putInt(bitmap.stride());
            tables.putInt(bitmap.width()).putInt(bitmap.height()).putInt(bitmap.source());
        }
        return tables.putInt(METRICS).array();
    }

    /** The byte there, or 0 outside the ROM. */
    public static int byteAt(int address) {
        if (address < START || address >= END) {
            return 0;
        }
        if (address >= FIRST_RAMP) {
            return TABLES[address - FIRST_RAMP] & 255;
        }
        for (RomFont font : FONTS) {
            if (address < font.end()) {
                return font.byteAt(address);
            }
        }
        return 0;
    }

    public static int metricsOf(int font) {
        return METRICS + METRICS_BYTES * (font - FIRST_FONT);
    }

    /** The address of the L8 ramp that rises in 2 to that power steps, up to 256. */
    public static int ramp(int power) {
        return FIRST_RAMP + power * RAMP_LENGTH;
    }

    /** The words that bind handles 16 to 31 to their fonts, as they are after a reset. */
    public static int[] fontHandles() {
        return IntStream.range(FIRST_FONT, 32)
                .flatMap(font -> IntStream.concat(
                        IntStream.of(Op.BITMAP_HANDLE.word(font)),
                        Arrays.stream(FONTS[font - FIRST_FONT].bitmap().words())))
                .toArray();
    }
}
