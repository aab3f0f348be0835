package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.Glass;
import dev.panelgen.dcs.Glass.ColorOrder;
import dev.panelgen.display.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenTest {
    private static final int RED = 0xFF0000;
    private static final int GREEN = 0x00FF00;
    private static final int BLUE = 0x0000FF;

    /** Red is the origin, green the next column, and blue the next page. */
    @ParameterizedTest
    @CsvSource({
        "48,   0,   0,   1,   0,   0,   1",
        "28, 239,   0, 239,   1, 238,   0",
        "88, 239, 319, 238, 319, 239, 318",
        "E8,   0, 319,   0, 318,   1, 319",
    })
    void theAddressModeTurnsThePicture(String mode, int x, int y, int greenX, int greenY, int blueX, int blueY) {
        Host host = Host.running().send("36 " + mode + "; 2A 00 00 00 01; 2B 00 00 00 01; 2C F8 00 07 E0 00 1F");

        assertThat(host.pixel(x, y)).isEqualTo(RED);
        assertThat(host.pixel(greenX, greenY)).isEqualTo(GREEN);
        assertThat(host.pixel(blueX, blueY)).isEqualTo(BLUE);
    }

    /** The 135x240 ST7789V module, with the offsets that TFT_eSPI uses at each rotation. */
    @ParameterizedTest
    @CsvSource({"00, 34, 28, 0, 0", "60, 28, 35, 134, 0", "C0, 35, 28, 134, 239", "A0, 28, 34, 0, 239"})
    void glassShowsItsPartOfTheMemory(String mode, String column, String page, int x, int y) {
        Glass glass = new Glass(new Size(135, 240), 52, 40, Panels.PLAIN, ColorOrder.RGB, true);
        Host host = new Host(Panels.of("ST7789V", glass), HostInterface.SPI_4WIRE).start("21; 36 " + mode);

        host.send("2A 00 " + column + " 00 80; 2B 00 " + page + " 00 80; 2C F8 00");

        assertThat(host.pixel(x, y)).isEqualTo(RED);
    }

    @Test
    void glassMayBeUprightWithTheAxesExchanged() {
        Glass glass = new Glass(new Size(320, 240), 0, 0, new AddressOrder(true, false, true), ColorOrder.RGB, false);
        Host host = new Host(Panels.of("ST7789V", glass), HostInterface.SPI_4WIRE).start("36 60");

        host.send("2A 01 3E 01 3F; 2B 00 05 00 05; 2C F8 00 07 E0");

        assertThat(host.pixel(318, 5)).isEqualTo(RED);
        assertThat(host.pixel(319, 5)).isEqualTo(GREEN);
    }

    @ParameterizedTest
    @CsvSource({
        "00,          848208",
        "36 40,       088284",
        "F6 09 00 00, 088284",
        "36 88,       848208",
        "21,          7B7DF7",
        "21; 20,      848208",
        "39,          FFFF00",
        "39; 38,      848208",
        "28,          000000",
        "10,          000000",
        "01,          000000",
    })
    void modesChangeWhatIsSeenOfTheSameMemory(String commands, String color) {
        assertThat(Host.running().send("2C 84 01; " + commands).topLeft(1)).isEqualTo(color);
    }

    @ParameterizedTest
    @CsvSource({"00, 00FFFF", "21, FF0000", "B6 0A 02 27 04, FF0000", "B6 0A 02 27; 21, 00FFFF"})
    void normallyBlackGlassNeedsEitherInvonOrRevClear(String commands, String color) {
        Host host = new Host(Panels.ili9341(true), HostInterface.SPI_4WIRE).start("36 48; " + commands);

        assertThat(host.send("2C F8 00").topLeft(1)).isEqualTo(color);
    }

    @Test
    void anotherChipsVendorCommandsAreReportedAndHaveNoEffect() {
        Host host = new Host(Panels.ST7789, HostInterface.SPI_4WIRE).start("B6 0A 02; D0 A4 A1; D0 A4 A1");

        assertThat(host.send("2C F8 00").topLeft(1)).isEqualTo("FF0000");
        assertThat(host.module.notModelled())
                .containsExactly("command B6h of the ST7789V is ignored", "command D0h of the ST7789V is ignored");
    }

    /** TFA 10, VSA 300, BFA 10 and VSP 30: line L shows row 10 + (20 + L - 10) mod 300. */
    @ParameterizedTest
    @CsvSource({
        "36 48, 00 1E, 10",
        "36 48, 00 0A, 290",
        "36 48, 00 1D, 309",
        "36 48, 00 09, 9",
        "36 48, 01 36, 310",
        "36 58, 01 21, 309",
        "13,    00 1E, 30",
    })
    void scrollingMovesTheMiddleArea(String then, String row, int line) {
        Host host =
                Host.running().send("2B " + row + " " + row + "; 2C F8 00; 33 00 0A 01 2C 00 0A; 37 00 1E; " + then);

        assertThat(host.pixel(0, line)).isEqualTo(RED);
    }

    @ParameterizedTest
    @CsvSource({"00 01 00 02, 0, 1, 1, 0", "00 03 00 00, 1, 0, 0, 1"})
    void partialModeShowsOnlyItsRows(String area, int row0, int row1, int row2, int row3) {
        Host host = Host.running().send("2A 00 00 00 00; 2C F8 00 F8 00 F8 00 F8 00; 30 " + area + "; 12; 37 00 01");

        assertThat(new int[] {host.pixel(0, 0), host.pixel(0, 1), host.pixel(0, 2), host.pixel(0, 3)})
                .isEqualTo(new int[] {row0 * RED, row1 * RED, row2 * RED, row3 * RED});
    }

    @Test
    void memoryStartsAsTheSameNoiseEveryTime() {
        String row = Host.running().topLeft(240);

        assertThat(Arrays.stream(row.split(" ", -1)).distinct().count()).isGreaterThan(200);
        assertThat(Host.running().topLeft(240)).isEqualTo(row);
    }

    @Test
    void aBacklightPinThatWasTakenMustBeHigh() {
        Host host = Host.running().send("2C F8 00");

        var backlight = host.module.backlight();
        assertThat(host.pixel(0, 0)).isEqualTo(0);
        backlight.set(true);
        assertThat(host.pixel(0, 0)).isEqualTo(RED);
    }

    @Test
    void savesThePictureAsPng(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("new/screen.png");

        Host.running().send("2C F8 00").module.saveScreen(file);

        assertThat(ImageIO.read(file.toFile()).getRGB(0, 0) & 0xFFFFFF).isEqualTo(RED);
        assertThat(file.getParent().toFile().list()).asList().containsExactly("screen.png");
    }
}
