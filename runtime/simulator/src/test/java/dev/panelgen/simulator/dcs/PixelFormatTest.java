package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelFormatTest {
    /** RGB565 8401 is R 10000, G 100000, B 00001. The RGB666 pixels are (20, 01, 3F) and (15, 2A, 00). */
    @ParameterizedTest
    @CsvSource({
        "SPI_4WIRE,   3A 55,              F8 00 84 01,       FF0000 848208",
        "SPI_3WIRE,   3A 05,              07 E0 84 01,       00FF00 848208",
        "PARALLEL_8,  3A 55,              00 1F 84 01,       0000FF 848208",
        "PARALLEL_9,  3A 55,              1F8 100 84 01,     FF0000 848208",
        "PARALLEL_16, 3A 55,              F800 8401,         FF0000 848208",
        "PARALLEL_18, 3A 55,              3F800 8401,        FF0000 848208",
        "PARALLEL_8,  F6 01 00 20,        00 F8 01 84,       FF0000 848208",
        "SPI_4WIRE,   F6 01 00 20,        F8 00 84 01,       FF0000 848208",
        "SPI_4WIRE,   3A 66,              80 04 FC 57 AB 03, 8204FF 55AA00",
        "SPI_3WIRE,   3A 66,              80 04 FC 54 A8 00, 8204FF 55AA00",
        "PARALLEL_8,  3A 66,              80 04 FC 54 A8 00, 8204FF 55AA00",
        "PARALLEL_9,  3A 66,              100 07F 0AD 080,   8204FF 55AA00",
        "PARALLEL_9,  3A 66; F6 01 01 00, 80 04 FC 54 A8 00, 8204FF 55AA00",
        "PARALLEL_16, 3A 66,              8004 FC54 A800,    8204FF 55AA00",
        "PARALLEL_16, 3A 66; F6 01 01 00, 8004 FCFF 54A8 00, 8204FF 55AA00",
        "PARALLEL_16, 3A 66; F6 01 02 00, 801F C000 56A0 00, 8204FF 55AA00",
        "PARALLEL_16, 3A 66; F6 01 03 00, FFFE 007F 01 5A80, 8204FF 55AA00",
        "PARALLEL_18, 3A 66,              2007F 15A80,       8204FF 55AA00",
    })
    void decodesEachLayout(HostInterface wiring, String settings, String words, String colors) {
        Host host = Host.running(wiring).send(settings + "; 2C " + words);

        assertThat(host.topLeft(2)).isEqualTo(colors);
        assertThat(host.module.notModelled()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3A 53, F0 81 23, FF0088 112233", "3A 77, 12 34 56 FE DC BA, 123456 FEDCBA"})
    void otherChipsHaveTheStandardsOtherFormats(String format, String bytes, String colors) {
        Host host = new Host(Panels.ST7789, HostInterface.SPI_4WIRE).start(format);

        assertThat(host.send("2C " + bytes).topLeft(2)).isEqualTo(colors);
    }

    @Test
    void aLayoutThatIsNotModelledIsReported() {
        Host host = Host.running(HostInterface.PARALLEL_9).send("3A 66; F6 01 02 00; 2C 1FF 1FF");

        assertThat(host.module.notModelled())
                .containsExactly("pixel format 6 with MDT = 2 in 9-bit words: its pixels are dropped");
    }

    @Test
    void aCommandDropsAnIncompletePixelAndRamwrcGoesOn() {
        Host host = Host.running().send("2C F8 00 FF; 3C 00 1F");

        assertThat(host.topLeft(2)).isEqualTo("FF0000 0000FF");
    }

    @Test
    void decodesWordsPackedAsLinuxPacksThem() {
        Host host = Host.running(HostInterface.SPI_3WIRE)
                .raw("00 00 00 00 00 00 00 00 2A")
                .raw("80 40 20 1E F0 00 00 00 00")
                .raw("15 40 20 10 0F 78 00 00 00")
                .raw("00 00 00 00 00 00 00 00 2C")
                .raw("FC 40 20 FE 08 04 7F FF FF");

        assertThat(host.module.transcript().commands().stream().map(command -> command.hex()))
                .containsExactly("2A 00 00 00 EF", "2A 00 00 00 EF", "2C")
                .inOrder();
        assertThat(host.topLeft(4)).isEqualTo("FF0000 00FF00 0000FF FFFFFF");
    }

    @Test
    void paddingInsidePixelDataEndsTheWrite() {
        Host host = Host.running(HostInterface.SPI_3WIRE).send("2C 00 00 00 00; 2C F8 00");

        host.raw("00 00 00 00 00 00 00 00 00").data("FF FF");

        assertThat(host.topLeft(2)).isEqualTo("FF0000 000000");
        assertThat(host.transcript()).endsWith("00 NOP       FF FF\n");
    }
}
