package dev.panelgen.dcs;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.dcs.SampleDriver.TINY;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.Strobe;
import dev.panelgen.display.DisplayException;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
    private static final Opcode RAMWR = new SampleDriver.Op("RAMWR", 0x2C);

    private final RecordingBus bus = new RecordingBus();

    private SampleDriver.Spi fourWire() {
        return new SampleDriver.Spi(bus, TINY, init -> {});
    }

    @Test
    void nineBitWordsArePaddedInFrontAndCutAtNineBytes() {
        bus.maxTransfer = 17;
        SampleDriver driver = SampleDriver.opened(new SampleDriver.Spi(bus), bus);
        driver.channel().write(new SampleDriver.Op("CASET", 0x2A));
        driver.channel().writePixels(RAMWR, new int[] {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF});
        assertThat(bus.take())
                .containsExactly(
                        "00 00 00 00 00 00 00 00 2A", "00 00 00 00 00 00 00 00 2C", "FC 40 20 FE 08 04 7F FF FF")
                .inOrder();
    }

    @Test
    void withoutAPinTheResetIsACommandAfterThePowerOnReset() {
        new SampleDriver.Spi(bus).open();
        assertThat(bus.take().subList(0, 3))
                .isEqualTo(List.of("wait 5000 us", "wait 115000 us", "00 00 00 00 00 00 00 00 01"));
    }

    @ParameterizedTest
    @CsvSource({
        "PARALLEL_8, RGB565, F8 00 07 E0 00 1F",
        "PARALLEL_9, RGB565, F8 00 07 E0 00 1F",
        "PARALLEL_16, RGB565, F800 7E0 1F",
        "PARALLEL_18, RGB565, F800 7E0 1F",
        "PARALLEL_8, RGB666, FC 00 00 00 FC 00 00 00 FC",
        "PARALLEL_9, RGB666, 1F8 00 07 1C0 00 3F",
        "PARALLEL_16, RGB666, FC00 00 FC00 00 FC00",
        "PARALLEL_18, RGB666, 3F000 FC0 3F"
    })
    void redGreenAndBlueOnAParallelBus(HostInterface hostInterface, PixelFormat format, String words) {
        int[] pixels = {0xFF0000, 0x00FF00, 0x0000FF};
        bus.width = hostInterface.dataLines();
        SampleDriver driver =
                SampleDriver.opened(new SampleDriver.Parallel(bus, hostInterface).usePixelFormat(format), bus);
        driver.channel().writePixels(RAMWR, pixels);
        assertThat(bus.take()).containsExactly("2C " + words);
        if (format == PixelFormat.RGB666) {
            bus.reply = "AA " + words;
            assertThat(driver.readMemory(0, 0, 3, 1)).isEqualTo(pixels);
        }
    }

    @Test
    void aReplyIsShiftedPastItsDummyClockAndReadSlowly() {
        SampleDriver driver = SampleDriver.opened(fourWire(), bus);
        assertThat(bus.lastClock).isEqualTo(Frequency.ofMegahertz(10));
        bus.reply = "C2 C2 A9 7F";
        assertThat(driver.channel().read(SampleDriver.RDDID, 3)).isEqualTo(new int[] {0x85, 0x85, 0x52});
        assertThat(bus.lastClock).isEqualTo(Frequency.ofMegahertz(6));
    }

    @Test
    void readsThatCannotBeRightAreRefused() {
        bus.fixed = Optional.of(Frequency.ofMegahertz(8));
        SampleDriver driver = SampleDriver.opened(fourWire(), bus);
        assertRefused(() -> driver.channel().read(SampleDriver.RDID4, 3), "RDID4 failed: the CHIP spec does not say");
        assertRefused(
                () -> driver.readMemory(0, 0, 1, 1), "fixed clock of 8 MHz is above the 6 MHz allowed for reading");
    }

    @Test
    void anUnsuitableBusIsRefusedAtOpen() {
        assertRefused(
                () -> fourWire().spiClock(Frequency.ofMegahertz(40)).open(),
                "SAMPLE: open failed: the SPI clock of 40 MHz is above the 10 MHz allowed for writing: twc is 25 ns, below its minimum of 100 ns (sheet, section 7).");
        bus.fixed = Optional.of(Frequency.ofMegahertz(8));
        assertRefused(() -> fourWire().spiClock(Frequency.ofMegahertz(4)).open(), "above the chosen 4 MHz");
        bus.fixed = Optional.of(Frequency.ofMegahertz(11));
        assertRefused(() -> fourWire().open(), "fixed clock of 11 MHz");
        bus.maxTransfer = 8;
        assertRefused(() -> new SampleDriver.Spi(bus).open(), "largest transfer is 8 bytes");
        assertRefused(() -> new SampleDriver.Parallel(bus, HostInterface.PARALLEL_16).open(), "16 data lines, not 8");
        Strobe quick = new Strobe(Duration.ofNanos(10), Duration.ofNanos(90));
        assertRefused(
                () -> new SampleDriver.Parallel(bus, HostInterface.PARALLEL_8)
                        .writeStrobe(quick)
                        .open(),
                "write strobe of 10 ns low and 90 ns high is outside the datasheet: twrl is 10 ns");
    }

    private void assertRefused(Executable call, String reason) {
        assertThat(assertThrows(DisplayException.class, call)).hasMessageThat().contains(reason);
        assertThat(bus.take()).isEmpty();
    }
}
