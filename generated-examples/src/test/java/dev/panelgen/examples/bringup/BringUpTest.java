package dev.panelgen.examples.bringup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.HostInterface;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class BringUpTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    static Stream<Arguments> wirings() {
        return Stream.of(Part.values())
                .flatMap(part -> part.interfaces().stream().map(each -> Arguments.of(part, each)));
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void drawsTheCardAndMarksTouches(Part part, HostInterface hostInterface) throws IOException {
        BufferedImage screen = virtual(part + " --interface " + hostInterface);
        int width = screen.getWidth();
        int height = screen.getHeight();

        assertThat(rgb(screen, width - 1, height - 1)).isEqualTo(0xFFFFFF);
        assertThat(rgb(screen, width - 2, height - 2)).isEqualTo(0);
        if (part.touch().isPresent()) {
            assertThat(out.toString()).contains("DOWN finger 0 at " + width / 4 + ", " + height * 3 / 4);
            assertThat(out.toString()).contains("UP   finger 0 at " + width * 3 / 4 + ", " + height / 4);
            assertThat(rgb(screen, width / 4, height * 3 / 4)).isEqualTo(CardShow.MARK);
        }
    }

    @Test
    void aMarkStaysUnderTheFingerWhenThePictureIsTurned() throws IOException {
        BufferedImage screen =
                virtual("wf43hsiaedngb --rotation 90 --disp-pin 26 --backlight-pin 18 --touch-int-pin none");
        assertThat(out.toString()).contains("272x480");
        assertThat(out.toString()).contains("DOWN finger 0 at 204, 359");
        assertThat(rgb(screen, 120, 204)).isEqualTo(CardShow.MARK);
    }

    @Test
    void aVirtualTouchChipHasItsOwnModulesFirmware() throws IOException {
        virtual("WF50FSYBGDSGA");
        assertThat(out.toString()).contains("has firmware 07 00 00 00 A1 25 50 00.");
    }

    @Test
    void correctsTheSensorsAxes() throws IOException {
        virtual("WF43HSIAEDNGB --touch-axes mirror-x,mirror-y");
        assertThat(out.toString()).contains("DOWN finger 0 at 359, 67");
    }

    @Test
    void aStopEndsALongRunInOrder() {
        String[] args = {
            "WF43HSIAEDNGB",
            "--virtual",
            "--seconds",
            "999999999",
            "--picture",
            picture().toString()
        };
        int status =
                BringUp.run(args, () -> out.toString().contains("DOWN"), new PrintWriter(out), new PrintWriter(err));
        assertThat(status).isEqualTo(0);
        assertThat(Files.exists(picture())).isTrue();
    }

    @Test
    void helpNamesEveryModuleAndPin() {
        assertThat(run("--help")).isEqualTo(0);
        Stream.concat(
                        Stream.of(Part.values()).map(Part::toString),
                        Stream.of(Line.values()).map(line -> line.option))
                .forEach(word -> assertThat(out.toString()).contains(word));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    2 |                                                     | name a module: WF24LTYAJDNN0
                    2 | WF24                                                | is not one of WF24LTYAJDNN0
                    2 | WF43WTYBEDSG0 --interface spi-quad                  | It has spi, spi-dual
                    2 | WF24LTYAJDNN0 --clock 8                             | such as 4MHz
                    2 | WF24LTYAJDNN0 --clock 4mHz                          | millihertz
                    2 | WF24LTYAJDNN0 --rotation 45                         | 0, 90, 180, 270
                    2 | WF24LTYAJDNN0 --seconds soon                        | a number of seconds
                    2 | WF24LTYAJDNN0 --dc-pin 25                           | GPIO 25 is both --dc-pin and --reset-pin
                    2 | WF24LTYAJDNN0 --dc-pin none                         | cannot be none
                    2 | WF24LTYAJDNN0 --interface parallel-8 --data-pins 4,5 | needs 8 numbers
                    2 | WF50FSYBGDSGA --dc-pin 5                            | --dc-pin does not apply
                    2 | WF43HSIAEDNGB --clock 9MHz                          | --clock does not apply
                    1 | WF24LTYAJDNN0 --clock 32MHz                         | 10 MHz
                    """)
    void aMistakeGetsAMessageAndNoPicture(int status, String line, String words) {
        assertThat(run(
                        (line == null ? "" : line + " ") + "--virtual",
                        "--picture",
                        picture().toString()))
                .isEqualTo(status);
        assertThat(err.toString()).contains(words);
        assertThat(err.toString()).doesNotContain("Exception");
        assertThat(err.toString()).doesNotContain(".waive(");
        assertThat(Files.exists(picture())).isFalse();
    }

    @Test
    void aMissingDeviceGetsAdvice() {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        String missing = folder.resolve("spidev0.0").toString();
        assertThat(run("WF24LTYAJDNN0", "--spi", missing)).isEqualTo(1);
        assertThat(err.toString()).contains(missing);
        assertThat(err.toString()).contains("dtparam=spi=on");
    }

    @Test
    void findsTheOverlaysBusByItsName() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("i2c-20")).resolve("name"), "fef04500.i2c\n");
        assertThat(assertThrows(BusException.class, () -> LinuxBoard.overlayBus(folder)))
                .hasMessageThat()
                .contains("--i2c");
        Files.writeString(Files.createDirectory(folder.resolve("i2c-22")).resolve("name"), "i2c-touch\n");
        assertThat(LinuxBoard.overlayBus(folder)).isEqualTo(Path.of("/dev/i2c-22"));
    }

    private BufferedImage virtual(String line) throws IOException {
        int status = run(line, "--virtual", "--picture", picture().toString());
        assertWithMessage(err.toString()).that(status).isEqualTo(0);
        return ImageIO.read(picture().toFile());
    }

    private int run(String line, String... more) {
        String[] args =
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new);
        return BringUp.run(args, () -> false, new PrintWriter(out), new PrintWriter(err));
    }

    private Path picture() {
        return folder.resolve("screen.png");
    }

    private static int rgb(BufferedImage screen, int x, int y) {
        return screen.getRGB(x, y) & 0xFFFFFF;
    }
}
