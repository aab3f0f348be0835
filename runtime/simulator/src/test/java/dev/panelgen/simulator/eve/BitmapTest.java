package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.simulator.eve.Words.BITMAPS;
import static dev.panelgen.simulator.eve.Words.at;
import static dev.panelgen.simulator.eve.Words.rgb;

import dev.panelgen.display.Size;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitmapTest {
    private static final int FOUR_BY_ONE = 0x08000801;

    private static int layout(int format, int stride, int rows) {
        return 0x07000000 | format << 19 | stride << 9 | rows;
    }

    /** The first four pixels of the top row. */
    private static String row(String memory, int... words) {
        var image = RenderedList.of(new Size(4, 1), Host.hex(memory), words).image();
        return IntStream.range(0, 4)
                .mapToObj(x -> "%06X".formatted(rgb(image, x, 0)))
                .collect(Collectors.joining(" "));
    }

    private static String pixels(int format, int stride, String memory) {
        return row(memory, layout(format, stride, 1), FOUR_BY_ONE, 0x2A000004, BITMAPS, at(0, 0));
    }

    @Test
    void unpacksEveryFormat() {
        assertThat(pixels(1, 1, "A0")).isEqualTo("FFFFFF 000000 FFFFFF 000000");
        assertThat(pixels(17, 1, "E4")).isEqualTo("FFFFFF AAAAAA 555555 000000");
        assertThat(pixels(2, 2, "F8 10")).isEqualTo("FFFFFF 888888 111111 000000");
        assertThat(pixels(3, 2, "FF 42")).isEqualTo("FFFFFF 424242 000000 000000");
        assertThat(pixels(4, 4, "E0 1C 03 49")).isEqualTo("FF0000 00FF00 0000FF 494955");
        assertThat(pixels(5, 4, "F0 CC 43 3F")).isEqualTo("FF0000 00FF00 000055 000000");
        assertThat(pixels(0, 8, "00 FC E0 83 1F 80 FF 7F")).isEqualTo("FF0000 00FF00 0000FF 000000");
        assertThat(pixels(6, 4, "23 F1 0F 80")).isEqualTo("112233 000088 000000 000000");
        assertThat(pixels(7, 8, "00 F8 E0 07 1F 00 33 33")).isEqualTo("FF0000 00FF00 0000FF 31659C");
        assertThat(pixels(14, 2, "01 00 00 00 00 F8 1F 00")).isEqualTo("0000FF FF0000 000000 000000");
        assertThat(pixels(15, 2, "01 00 00 00 23 F1 0F 80")).isEqualTo("000088 112233 000000 000000");
    }

    @Test
    void paletted8IsDrawnAChannelAtATime() {
        assertThat(row(
                        "00 00 00 00 33 22 11 FF",
                        layout(16, 1, 1),
                        FOUR_BY_ONE,
                        BITMAPS,
                        0x0B000008,
                        0x20000008,
                        0x2A000006,
                        at(0, 0),
                        0x20000002,
                        0x2A000004,
                        at(0, 0)))
                .startsWith("110033");
    }

    @Test
    void aBargraphIsOpaqueBelowEachValue() {
        var image = RenderedList.of(Words.SIZE, Host.hex("0A 32"), layout(11, 256, 1), 0x08000500, BITMAPS, at(0, 0))
                .image();
        assertThat(rgb(image, 0, 30)).isEqualTo(0xFFFFFF);
        assertThat(rgb(image, 1, 30)).isEqualTo(0);
    }

    @Test
    void wrapsTintsAndPicksCells() {
        assertThat(row("FF 00 00 FF", layout(3, 2, 1), 0x08080801, Words.RED, BITMAPS, at(0, 0) | 1))
                .isEqualTo("000000 FF0000 000000 FF0000");
    }

    @Test
    void scalesWithEitherFilterAndPrecision() {
        assertThat(row("00 80 80", layout(3, 3, 1), FOUR_BY_ONE, 0x15000080, BITMAPS, at(0, 0)))
                .isEqualTo("000000 000000 808080 808080");
        assertThat(row("00 80 80", layout(3, 3, 1), 0x08100801, 0x15024000, BITMAPS, at(0, 0)))
                .isEqualTo("000000 404040 808080 808080");
    }

    @Test
    void anExtendedFormatIsSwizzled() {
        assertThat(row("00 F8", layout(31, 2, 1), 0x2E000007, 0x2F0008D1, 0x08000201, BITMAPS, at(0, 0)))
                .startsWith("0000FF");
    }

    @Test
    void theHighWordsReachBeyond511() {
        byte[] memory = new byte[3200];
        memory[3199] = (byte) 0xF8;
        int[] list = {0x28000004, layout(7, 1600 - 1024, 2), 0x29000004, 0x08024002, BITMAPS, at(0, 0)};
        assertThat(rgb(RenderedList.of(new Size(800, 2), memory, list).image(), 799, 1))
                .isEqualTo(0xFF0000);
    }

    @Test
    void reportsAFormatThatItCannotDraw() {
        assertThat(RenderedList.of(Words.SIZE, layout(31, 16, 1), 0x2E0093B0, BITMAPS, at(0, 0))
                        .notModelled())
                .containsExactly("bitmap format 0x93B0: not drawn");
    }
}
