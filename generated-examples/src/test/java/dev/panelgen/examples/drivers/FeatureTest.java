package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.examples.drivers.Bench.HEIGHT;
import static dev.panelgen.examples.drivers.Bench.WIDTH;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeatureTest {
    private static final int[] BLACK = new int[WIDTH * HEIGHT];

    private final Bench bench = new Bench(HostInterface.SPI_4WIRE, PixelFormat.RGB565);
    private final VirtualDcsModule module = bench.module;
    private final WF24LTYAJDNN0 display = WF24LTYAJDNN0
            .spi4Wire(module.spi(), module.dc(), module.reset())
            .backlight(module.backlight())
            .tearing(module.tearing())
            .open();
    private final int[] picture = Bench.noise(WIDTH * HEIGHT, 1);

    @Test
    void sleepKeepsThePictureAndTheWaitRules() {
        display.draw(picture);
        for (int i = 0; i < 2; i++) {
            display.sleep();
            assertThat(module.backlight().isHigh()).isFalse();
            assertThat(display.readPowerMode().awake()).isFalse();
            display.wake();
        }
        bench.assertShows(picture);
        display.setBacklight(false);
        bench.assertShows(BLACK);
    }

    @Test
    void aGammaTableIsSentWholeOrNotAtAll() {
        bench.takeCommands();
        assertThat(assertThrows(
                        IllegalArgumentException.class, () -> display.commands().pgamctrl(new int[14])))
                .hasMessageThat()
                .isEqualTo("WF24LTYAJDNN0: PGAMCTRL: the number of bytes must be 15, not 14");
        display.commands().pgamctrl(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        assertThat(bench.takeCommands()).containsExactly("E0 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F");
    }

    @Test
    void typedMemoryReadsGoOnThroughTheWindowAndLeaveDrawingRight() {
        Bench parallel = new Bench(HostInterface.PARALLEL_8, PixelFormat.RGB565);
        WF24LTYAJDNN0 reader = parallel.wiring().open();
        reader.draw(picture);
        parallel.assertSame(reader.commands().ramrd(3), Arrays.copyOfRange(picture, 0, 3));
        parallel.assertSame(reader.commands().ramrdc(WIDTH), Arrays.copyOfRange(picture, 3, 3 + WIDTH));
        assertThat(reader.pixelFormat()).isEqualTo(PixelFormat.RGB565);
        int[] next = Bench.noise(WIDTH * HEIGHT, 2);
        reader.present(next);
        parallel.assertShows(next);
    }

    @Test
    void aSerialReadWhoseDummyClocksAreUnknownIsRefused() {
        display.draw(picture);
        bench.assertSame(display.commands().ramrd(3), Arrays.copyOfRange(picture, 0, 3));
        assertThat(assertThrows(DisplayException.class, () -> display.commands().ramrdc(1)))
                .hasMessageThat()
                .contains("does not say how many dummy clocks");
    }

    @Test
    void aFailureChangesNothingInWhetherTheBacklightMayShine() {
        module.faults().failOperation(1);
        assertThrows(DisplayException.class, () -> display.fill(0));
        display.setBacklight(true);
        assertThat(module.backlight().isHigh()).isTrue();

        display.sleep();
        for (Runnable failing : new Runnable[] {() -> display.fill(0), display::wake}) {
            module.faults().failOperation(1);
            assertThrows(DisplayException.class, failing::run);
            display.setBacklight(true);
            assertThat(module.backlight().isHigh()).isFalse();
        }
        display.wake();
        assertThat(module.backlight().isHigh()).isTrue();
    }

    @Test
    void aClosedModuleIsDarkAndCanBeOpenedAgainAtOnce() {
        display.fill(0xFFFFFF);
        display.close();
        bench.assertShows(BLACK);
        assertThrows(IllegalStateException.class, () -> display.commands().nop());
        bench.wiring().backlight(module.backlight()).open().draw(picture);
        bench.assertShows(picture);
    }

    @Test
    void inversionAndIdleChangeOnlyWhatIsShown() {
        display.draw(picture);
        display.setInverted(true);
        bench.assertShows(Arrays.stream(picture).map(rgb -> ~rgb).toArray());
        display.setInverted(false);
        display.setIdle(true);
        bench.assertShows(
                Arrays.stream(picture).map(rgb -> (rgb >> 7 & 0x010101) * 0xFF).toArray());
        display.setIdle(false);
        bench.assertShows(picture);
    }

    @ParameterizedTest
    @EnumSource
    void scrollingAndPartialModeCountFromTheTopOrLeft(Rotation rotation) {
        display.setRotation(rotation);
        display.draw(picture);
        assertThat(display.linesAreRows()).isEqualTo(!rotation.swapsAxes());
        display.scroll(25, 10, 30);
        assertLines(line -> line < 10 || line >= 290 ? line : 10 + (line - 10 + 25) % 280);
        display.setPartialMode(20, 50);
        assertLines(line -> line >= 20 && line < 70 ? line : -1);
        display.scroll(-1);
        assertLines(line -> (line + 319) % 320);
        display.setNormalMode();
        assertLines(line -> line);
    }

    @Test
    void scrollingAllowsForAChipThatRefreshesUpwards() {
        display.commands()
                .madctl(
                        ILI9341V.MadctlMy.MIRRORED,
                        ILI9341V.MadctlMx.NORMAL,
                        ILI9341V.MadctlMv.EXCHANGED,
                        ILI9341V.MadctlMl.BOTTOM_TO_TOP,
                        ILI9341V.MadctlBgr.BGR,
                        ILI9341V.MadctlMh.LEFT_TO_RIGHT);
        display.draw(picture);
        assertThat(display.readStatus().ml()).isTrue();
        display.scroll(7, 0, 20);
        assertLines(line -> line >= 300 ? line : (line + 7) % 300);
    }

    @Test
    void verticalBlankComesOnceAFrame() {
        assertThat(display.awaitVerticalBlank(Duration.ofMillis(50))).isTrue();
        Duration first = module.clock().elapsed();
        assertThat(display.awaitVerticalBlank(Duration.ofMillis(50))).isTrue();
        assertThat(module.clock().elapsed().minus(first)).isGreaterThan(Duration.ofMillis(10));
        display.setTearingSignal(false);
        assertThat(display.readStatus().tearingOn()).isFalse();
        assertThrows(IllegalStateException.class, () -> bench.wiring().open().awaitVerticalBlank(Duration.ZERO));
    }

    @Test
    void statusIsDecodedAndAnUnspecifiedReadWorksOnlyInParallel() {
        ILI9341V.Rddst status = display.readStatus();
        assertThat(Arrays.asList(status.my(), status.mx(), status.mv(), status.bgr(), status.displayOn()))
                .containsExactly(false, true, false, true, true)
                .inOrder();
        assertThat(status.dbi().orElseThrow().value()).isEqualTo(0b101);
        assertThat(assertThrows(DisplayException.class, () -> display.commands().rdid4()))
                .hasMessageThat()
                .contains("dummy clocks");
        WF24LTYAJDNN0 parallel =
                new Bench(HostInterface.PARALLEL_8, PixelFormat.RGB565).wiring().open();
        assertThat(parallel.commands().rdid4().model()).isEqualTo(0x9341);
    }

    @Test
    void typedCommandsAreEncodedCheckedAndWatched() {
        ILI9341V commands = display.commands();
        bench.takeCommands();
        commands.frmctr1(ILI9341V.Frmctr1Div.BY_2, 0x18);
        commands.powerA(4, 2);
        commands.paset(2, 300);
        assertThat(assertThrows(IllegalArgumentException.class, () -> commands.frmctr1(ILI9341V.Frmctr1Div.BY_1, 32)))
                .hasMessageThat()
                .isEqualTo("WF24LTYAJDNN0: FRMCTR1: RTN must be from 16 to 31, not 32");
        assertThrows(IllegalArgumentException.class, () -> commands.pgamctrl(new int[14]));
        assertThat(bench.takeCommands())
                .containsExactly("B1 01 18", "CB 39 2C 00 34 02", "2B 00 02 01 2C")
                .inOrder();
        commands.slpin();
        commands.slpout();
        display.draw(picture);
        bench.assertShows(picture);
    }

    /** Takes, for each line of the screen, the line of the picture that it shows, or -1 for none. */
    private void assertLines(IntUnaryOperator source) {
        int width = display.width();
        boolean rows = width == WIDTH;
        int[] expected = new int[picture.length];
        for (int i = 0; i < expected.length; i++) {
            int line = source.applyAsInt(rows ? i / width : i % width);
            expected[i] = line < 0 ? 0 : picture[rows ? line * width + i % width : i / width * width + line];
        }
        bench.assertShows(Bench.upright(expected, display.rotation().degrees()));
    }
}
