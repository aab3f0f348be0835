package dev.panelgen.examples.capture;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.examples.capture.Shipped.DCS;
import static dev.panelgen.examples.capture.Shipped.EVE;
import static dev.panelgen.examples.capture.Shipped.only;
import static dev.panelgen.examples.capture.Waves.MS;
import static dev.panelgen.examples.capture.Waves.NS;
import static dev.panelgen.examples.capture.Waves.US;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.capture.Capture;
import dev.panelgen.capture.CaptureException;
import dev.panelgen.capture.CapturedBus;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UntidyTrafficTest {
    @TempDir
    Path folder;

    private final Waves waves = new Waves();

    @Test
    void anotherDevicesTrafficIsIgnored() throws IOException {
        new SpiWaves(waves, false).write(10 * US, 0x36, 0x48);
        for (int i = 0; i < 20; i++) {
            waves.pulse("SCK", MS + 20 * NS * i, 10 * NS, true);
        }
        assertThat(check(waves.save(folder), DCS).failures()).isEmpty();
        assertThat(decoded()).containsExactly("C 36 : 48");
    }

    @Test
    void wordsThatEitherEndCutsAreDropped() throws IOException {
        SpiWaves spi = new SpiWaves(waves, false);
        spi.write(10 * US, 0x36);
        spi.write(100 * US, 0x3A, 0x55, 0xFF);
        // Both ends fall a nanosecond from a clock edge.
        assertThat(check(waves.save(folder, 13 * US + 499 * NS, 119 * US + NS), DCS)
                        .failures())
                .isEmpty();
        assertThat(decoded()).containsExactly("C 3A : 55");
    }

    @Test
    void withoutChipSelectBytesAreStillDecoded() throws IOException {
        SpiWaves spi = new SpiWaves(waves, false);
        spi.write(spi.next(spi.transfer(10 * US, 1, 0x0A, 0x9C)), 0x36, 0x48);
        TimingReport report = check(waves.without("CS").save(folder), DCS);
        assertThat(decoded()).containsExactly("C 0A :", "R : 9C", "C 36 : 48").inOrder();
        assertThat(only(report, "tcss").reason()).isEqualTo("the capture has no CS");
    }

    @Test
    void aMissingDcLineIsNotTakenForThreeWires() throws IOException {
        new SpiWaves(waves, false).write(10 * US, 0x36, 0x48);
        assertThat(check(waves.without("DC").save(folder), DCS).title()).contains("spi-4wire");
        assertThat(decoded()).containsExactly("D : 36 48");
    }

    @Test
    void aReadAtTheClockForWritingBreaksOnlyTheLimitsForReading() throws IOException {
        Waves fast = new Waves(Measure.SPI_READ_PERIOD, 100 * NS);
        new SpiWaves(fast, false).transfer(10 * US, 1, 0x0A, 0x9C);
        assertThat(check(fast.save(folder), DCS).failures().stream()
                        .map(result -> result.symbol())
                        .toList())
                .containsExactly("trc", "trdh", "trdl");
    }

    @Test
    void aStretchedPhaseHasNoLongestDataHold() throws IOException {
        new I2cWaves(waves)
                .start()
                .acknowledged(0x81)
                .stretch(50 * MS)
                .acknowledged(0xC3)
                .stop();
        assertThat(only(check(waves.save(folder), EVE), "THD;DAT").verdict()).isEqualTo(Verdict.PASS);
        assertThat(decoded()).containsExactly("S R:40+ C3+ P");
    }

    @Test
    void onlyASpikeThatTheChipIgnoresIsDropped() throws IOException {
        new I2cWaves(waves).start().acknowledged(0x54).stop();
        waves.pulse("SCL", 44 * US, 50 * NS, true);
        assertThat(check(waves.save(folder), EVE).failures()).isEmpty();
        assertThat(decoded()).containsExactly("S W:2A+ P");
        waves.pulse("SCL", 56 * US, 51 * NS, true);
        assertThat(only(check(waves.save(folder), EVE), "THIGH").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void twoEdgesInOneSampleAreInDoubt() throws IOException {
        Waves tight = new Waves(Measure.I2C_DATA_HOLD, 0);
        new I2cWaves(tight).start().acknowledged(0x54).stop();
        TimingReport report = Capture.of(tight.save(folder))
                .sampleRate(Frequency.ofMegahertz(10))
                .check(EVE);
        assertThat(only(report, "THD;DAT").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(only(report, "THD;DAT").toString()).contains("0 us [-0.1 to 0.1]");
    }

    @Test
    void videoWithoutSyncPulsesIsMeasuredByDe() throws IOException {
        new RgbWaves(waves, EVE.defaultMode().orElseThrow(), null).frames();
        TimingReport report = check(waves.without("HSYNC", "VSYNC").save(folder), EVE);
        assertThat(only(report, "Tvdisp").value().orElseThrow().toString()).isEqualTo("480 lines");
        assertThat(only(report, "Tvbp").reason()).isEqualTo("the capture has no HSYNC or VSYNC");
    }

    @Test
    void twoBusesNeedAChoice() throws IOException {
        new SpiWaves(waves, false).write(10 * US, 0, 0, 0);
        new I2cWaves(waves).start().acknowledged(0x54).stop();
        Capture both = Capture.of(waves.save(folder));
        assertThat(assertThrows(CaptureException.class, () -> both.check(EVE)))
                .hasMessageThat()
                .contains("[spi, i2c]");
        assertThat(only(both.bus(CapturedBus.I2C).check(EVE), "TLOW").verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void nothingMeasuredIsAnErrorThatLeavesTheOldListing() throws IOException {
        new SpiWaves(waves, false);
        Path idle = waves.save(folder);
        Files.writeString(folder.resolve("decoded.txt"), "0 old");
        assertThat(assertThrows(CaptureException.class, () -> check(idle, DCS)))
                .hasMessageThat()
                .contains("nothing could be measured in it as spi-4wire: SCK never changes");
        assertThat(decoded()).containsExactly("old");
        assertThat(folder.toFile().list()).hasLength(2);
    }

    private TimingReport check(Path file, TimingChecker checker) {
        return Capture.of(file).decodeTo(folder.resolve("decoded.txt")).check(checker);
    }

    private List<String> decoded() throws IOException {
        return Shipped.withoutTimes(folder.resolve("decoded.txt"));
    }
}
