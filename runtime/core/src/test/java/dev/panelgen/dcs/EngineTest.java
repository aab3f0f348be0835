package dev.panelgen.dcs;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.dcs.SampleDriver.PLAIN;
import static dev.panelgen.dcs.SampleDriver.TINY;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.display.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
    private static final String CLEAR = "2C" + " 00".repeat(16);
    private static final DcsPanel OFFSET = SampleDriver.panel(new Size(240, 320), new Size(135, 240), 52, 40, PLAIN);

    private final RecordingBus bus = new RecordingBus();

    private SampleDriver open(DcsPanel panel) {
        return SampleDriver.opened(new SampleDriver.Spi(bus, panel, init -> {}), bus);
    }

    @Test
    void anEmptyInitIsFinishedWithinTheWaitRules() {
        new SampleDriver.Spi(bus, TINY, init -> {}).open();
        assertThat(String.join("; ", bus.take()))
                .isEqualTo(
                        "reset high; reset low; wait 10 us; reset high; wait 5000 us; wait 115000 us; 11; wait 5000 us;"
                                + " 36 48; 2A 00 00 00 03; 2B 00 00 00 01; 3A 55; " + CLEAR + "; 29");
    }

    /** The reset of a chip that was awake takes up to 120 ms (tRT). */
    @Test
    void settingsBeforeSleepOutWaitForTheWholeReset() {
        new SampleDriver.Spi(bus, TINY, init -> init.send(0x3A, 0x55)).open();
        assertThat(String.join("; ", bus.take())).contains("reset high; wait 5000 us; wait 115000 us; 3A 55; 11");
    }

    @Test
    void theDrawAfterAFailedRotationEndsScrolling() {
        SampleDriver driver = open(TINY);
        driver.applyScroll(1, 0, 0);
        bus.take();
        bus.failNext = true;
        assertThrows(DisplayException.class, () -> driver.setRotation(Rotation.DEGREES_180));
        driver.fill(0);
        assertThat(bus.take()).containsAtLeast("13", "36 88", CLEAR).inOrder();
    }

    @Test
    void allMemoryIsClearedOnceInTheAddressModeOfTheInit() {
        new SampleDriver.Spi(bus, SampleDriver.panel(new Size(4, 2), new Size(2, 1), 1, 1, PLAIN), init -> {
                    init.send(0x3A, 0x05);
                    init.send(0x36, 0x20);
                    init.send(0x29);
                    init.send(0x29);
                })
                .open();
        assertThat(String.join("; ", bus.take()))
                .contains("3A 05; 36 20; 2A 00 00 00 01; 2B 00 00 00 03; " + CLEAR + "; 29; 29; 11; wait");
    }

    @ParameterizedTest
    @CsvSource({"90, 36 28", "180, 36 88", "270, 36 E8"})
    void rotationFollowsTheUprightOrder(int degrees, String command) {
        SampleDriver driver = open(TINY);
        driver.setRotation(Rotation.ofDegrees(degrees));
        driver.setRotation(Rotation.DEGREES_0);
        assertThat(bus.take()).containsExactly(command, "36 48").inOrder();
    }

    /** The offsets are those of Adafruit's and Bodmer's libraries for 135x240 glass on an ST7789. */
    @ParameterizedTest
    @CsvSource({"0, 52, 40", "90, 40, 53", "180, 53, 40", "270, 40, 52"})
    void offsetsMoveWithRotation(int degrees, int column, int page) {
        SampleDriver driver = open(OFFSET);
        driver.setRotation(Rotation.ofDegrees(degrees));
        driver.fill(0, 0, 1, 1, 0);
        assertThat(bus.take())
                .containsAtLeast("2A 00 %02X 00 %<02X".formatted(column), "2B 00 %02X 00 %<02X".formatted(page));
    }

    @Test
    void onlyWhatDiffersIsSentAndAUsersOtherBitsStay() {
        SampleDriver driver = open(TINY);
        driver.fill(1, 0, 1, 2, 0xFF0000);
        assertThat(bus.take())
                .containsExactly("2A 00 01 00 01", "2C F8 00 F8 00")
                .inOrder();
        driver.channel().write(SampleDriver.MADCTL, 0xA4);
        driver.fill(1, 0, 1, 1, 0x00FF00);
        assertThat(bus.take())
                .containsExactly("36 A4", "36 44", "2A 00 01 00 01", "2B 00 00 00 00", "2C 07 E0")
                .inOrder();
    }

    @Test
    void aFailureIsNamedAndEverySettingIsSentAgain() {
        SampleDriver driver = open(TINY);
        bus.failNext = true;
        assertThat(assertThrows(DisplayException.class, () -> driver.fill(0)))
                .hasMessageThat()
                .isEqualTo("SAMPLE: fill failed: the cable is out");
        driver.fill(0);
        assertThat(bus.take())
                .containsExactly("36 48", "2A 00 00 00 03", "2B 00 00 00 01", "3A 55", CLEAR)
                .inOrder();
    }

    @Test
    void sleepAndWakeWaitOnlyAsLongAsIsLeftAndCloseWaitsItOut() {
        SampleDriver driver = open(TINY);
        driver.sleep();
        driver.sleep();
        assertThat(bus.take()).containsExactly("28", "wait 115000 us", "10").inOrder();
        bus.sleepNanos(100_000_000);
        driver.wake();
        assertThat(bus.take())
                .containsExactly("wait 100000 us", "wait 20000 us", "11", "wait 5000 us", "29")
                .inOrder();
        driver.close();
        driver.close();
        assertThat(bus.take())
                .containsExactly("28", "wait 115000 us", "10", "wait 5000 us", "wait 115000 us")
                .inOrder();
        assertThrows(IllegalStateException.class, driver::wake);
    }

    @Test
    void inversionIsRelativeToInit() {
        SampleDriver driver = SampleDriver.opened(new SampleDriver.Spi(bus, TINY, init -> init.send(0x21)), bus);
        driver.applyInversion(true);
        driver.applyInversion(false);
        assertThat(bus.take()).containsExactly("20", "21").inOrder();
    }

    @Test
    void scrollingAndPartialModeCountScreenLines() {
        SampleDriver driver = open(OFFSET);
        driver.applyScroll(5, 10, 30);
        assertThat(bus.take())
                .containsExactly("33 00 32 00 C8 00 46", "37 00 37")
                .inOrder();
        driver.setRotation(Rotation.DEGREES_180);
        driver.applyScroll(5, 10, 30);
        driver.applyPartialMode(0, 10);
        assertThat(bus.take())
                .isEqualTo(List.of("13", "36 C8", "33 00 46 00 C8 00 32", "37 01 09", "30 01 0E 01 17", "12"));
        assertThrows(IllegalArgumentException.class, () -> driver.applyScroll(0, 200, 40));
        assertThrows(IllegalArgumentException.class, () -> driver.applyPartialMode(1, 240));
    }
}
