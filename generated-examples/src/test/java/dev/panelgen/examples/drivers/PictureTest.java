package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.examples.drivers.Bench.HEIGHT;
import static dev.panelgen.examples.drivers.Bench.WIDTH;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.simulator.Counters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PictureTest {
    /** Section 14 of the WF24LTYAJDNN0 datasheet, with the one memory write that clears the screen. */
    private static final List<String> INIT = List.of(
            "11",
            "3A 55",
            "26 01",
            "B0 83",
            "B1 00 1B",
            "B6 0A 02 27 04",
            "B7 06",
            "C0 35",
            "C1 10",
            "C5 20 21",
            "C7 C0",
            "55 90",
            "34",
            "35 01",
            "36 48",
            "3A 55",
            "26 01",
            "E0 0F 35 31 0B 0E 06 49 A7 33 07 0F 03 0C 0A 00",
            "E1 00 0A 0F 04 11 08 36 58 4D 07 10 0C 32 34 0F",
            "2A 00 00 00 EF",
            "2B 00 00 01 3F",
            "2C",
            "29");

    /** The address modes of the common ILI9341 drivers, for BGR glass. */
    private static final Map<Integer, String> MADCTL = Map.of(0, "36 48", 90, "36 28", 180, "36 88", 270, "36 E8");

    static List<HostInterface> interfaces() {
        return Bench.INTERFACES;
    }

    static Stream<Arguments> wirings() {
        return Bench.INTERFACES.stream()
                .flatMap(wired -> Stream.of(PixelFormat.values()).map(format -> Arguments.of(wired, format)));
    }

    @ParameterizedTest
    @MethodSource("interfaces")
    void initIsTheDatasheetsAndLeavesTheScreenBlack(HostInterface hostInterface) {
        Bench bench = new Bench(hostInterface, PixelFormat.RGB565);
        bench.wiring().open();
        assertThat(bench.takeCommands()).isEqualTo(INIT);
        bench.assertShows(new int[WIDTH * HEIGHT]);
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void aPictureArrivesAndIsReadBackInEachRotation(HostInterface hostInterface, PixelFormat format) {
        Bench bench = new Bench(hostInterface, format);
        WF24LTYAJDNN0 display = bench.wiring().rotation(Rotation.DEGREES_270).open();
        for (Rotation rotation : Rotation.values()) {
            bench.takeCommands();
            display.setRotation(rotation);
            assertThat(bench.takeCommands()).containsExactly(MADCTL.get(rotation.degrees()));
            int[] picture = Bench.noise(WIDTH * HEIGHT, rotation.degrees());
            display.draw(picture);
            int[] patch = drawOddPatch(display, picture, 1);
            bench.assertShows(Bench.upright(picture, rotation.degrees()));
            bench.assertSame(display.readPixels(5, 7, 3, 3), patch);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SPI_4WIRE", "SPI_3WIRE"})
    void sixteenBytesATransferAreEnough(HostInterface hostInterface) {
        Bench bench = new Bench(hostInterface, PixelFormat.RGB666);
        bench.module.spi().limitTransfersTo(16);
        WF24LTYAJDNN0 display = bench.wiring().open();
        int[] picture = Bench.noise(WIDTH * HEIGHT, 2);
        display.draw(picture);
        int[] patch = drawOddPatch(display, picture, 3);
        bench.assertShows(picture);
        bench.assertSame(display.readPixels(5, 7, 3, 3), patch);
        assertThat(display.readStatus().awake()).isTrue();
    }

    /** Pixels are packed in blocks of 2,048, and 9-bit words in blocks of 4,096. */
    @ParameterizedTest
    @CsvSource({
        "SPI_4WIRE, 3",
        "SPI_4WIRE, 4097",
        "SPI_4WIRE, 2147483647",
        "SPI_3WIRE, 9",
        "SPI_3WIRE, 17",
        "SPI_3WIRE, 4609",
        "SPI_3WIRE, 2147483647"
    })
    void rectanglesAroundABlockArriveAtAnyTransferLimit(HostInterface hostInterface, int limit) {
        for (PixelFormat format : PixelFormat.values()) {
            Bench bench = new Bench(hostInterface, format);
            bench.module.spi().limitTransfersTo(limit);
            WF24LTYAJDNN0 display = bench.wiring().open();
            int[] picture = new int[WIDTH * HEIGHT];
            for (int[] size : new int[][] {{1, 1}, {1, 3}, {23, 89}, {32, 64}, {25, 82}, {63, 65}, {17, 241}}) {
                int[] source = Bench.noise(WIDTH * HEIGHT, size[1]);
                display.draw(source, 0, WIDTH, 0, 0, size[0], size[1]);
                display.fill(100, 0, size[0], size[1], source[0]);
                for (int row = 0; row < size[1] * WIDTH; row += WIDTH) {
                    System.arraycopy(source, row, picture, row, size[0]);
                    Arrays.fill(picture, row + 100, row + 100 + size[0], source[0]);
                }
                bench.assertShows(picture);
            }
        }
    }

    @Test
    void aFrameIsItsPixelsAndAtMostElevenBytes() {
        Bench bench = new Bench(HostInterface.SPI_4WIRE, PixelFormat.RGB565);
        WF24LTYAJDNN0 display = bench.wiring().open();
        display.fill(1, 1, 1, 1, 0);
        for (long extra : new long[] {11, 1}) {
            Counters before = bench.module.counters();
            display.draw(new int[WIDTH * HEIGHT]);
            assertThat(bench.module.counters().since(before).bytes()).isEqualTo(153_600 + extra);
            assertThat(bench.module.counters().since(before).transfers()).isAtMost(43);
        }
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void afterAFailureAtAnyOperationTheNextDrawIsRight(HostInterface hostInterface, PixelFormat format) {
        Bench bench = new Bench(hostInterface, format);
        WF24LTYAJDNN0 display = bench.wiring().open();
        int[] picture = new int[WIDTH * HEIGHT];
        for (int nth = 1; ; nth++) {
            // Reading changes the window and the format, so that the draw has settings to send.
            display.readPixels(0, 0, 1, 1);
            bench.module.faults().failOperation(nth, nth % 4);
            try {
                display.draw(Bench.noise(WIDTH * 21, -nth), 0, 3, WIDTH, 21);
                assertThat(bench.module.faults().isFailurePending()).isTrue();
                assertThat(nth).isGreaterThan(4);
                return;
            } catch (DisplayException e) {
                assertThat(e).hasMessageThat().startsWith("WF24LTYAJDNN0: draw failed: ");
            }
            int[] band = Bench.noise(WIDTH * 21, nth);
            display.draw(band, 0, 3, WIDTH, 21);
            System.arraycopy(band, 0, picture, 3 * WIDTH, band.length);
            bench.assertShows(picture);
        }
    }

    @Test
    void afterAFailureInInitTheNextDrawIsRight() {
        Bench bench = new Bench(HostInterface.SPI_4WIRE, PixelFormat.RGB565);
        WF24LTYAJDNN0 display = bench.wiring().open();
        for (int nth = 1; nth < 120; nth += 7) {
            bench.module.faults().failOperation(nth, 1);
            assertThrows(DisplayException.class, display::init);
            int[] picture = Bench.noise(WIDTH * HEIGHT, nth);
            display.draw(picture);
            bench.assertShows(picture);
        }
    }

    /** Draws nine pixels, which on a 16-bit bus in RGB666 end in the middle of a word. */
    private static int[] drawOddPatch(WF24LTYAJDNN0 display, int[] picture, int seed) {
        int[] patch = Bench.noise(9, seed);
        display.draw(patch, 5, 7, 3, 3);
        for (int row = 0; row < 3; row++) {
            System.arraycopy(patch, 3 * row, picture, (7 + row) * display.width() + 5, 3);
        }
        return patch;
    }
}
