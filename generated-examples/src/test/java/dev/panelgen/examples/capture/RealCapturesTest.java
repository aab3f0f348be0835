package dev.panelgen.examples.capture;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.panelgen.examples.capture.Shipped.DCS;
import static dev.panelgen.examples.capture.Shipped.EVE;
import static dev.panelgen.examples.capture.Shipped.only;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelgen.capture.Capture;
import dev.panelgen.examples.drivers.WF50FSYBGDSGATiming;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Captures from the sigrok project's example dumps, against what sigrok's own decoders find in them. */
class RealCapturesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {".vcd", ".sr"})
    void theEepromsClockIsLowTooBriefly(String form) throws IOException {
        LimitResult low = only(check("eeprom_i2c_400khz", form, EVE), "TLOW");
        assertThat(low.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(low.value().orElseThrow().toString()).isEqualTo("1 us");
        assertThat(low.occurrence().orElseThrow().violations()).isEqualTo(464);
    }

    @ParameterizedTest
    @ValueSource(strings = {".vcd", ".sr"})
    void theSensorsStretchingIsNoViolation(String form) throws IOException {
        TimingReport report = check("sht21_i2c_100khz", form, EVE);
        assertThat(report.failures()).isEmpty();
        assertThat(only(report, "TLOW").value().orElseThrow().toString()).isEqualTo("5.375 us");
        assertThat(only(report, "THIGH").value().orElseThrow().toString()).isEqualTo("3.875 us");
    }

    @Test
    void theSensorsClockIsTooFastForStandardMode() {
        TimingReport report = WF50FSYBGDSGATiming.check(
                Capture.of(file("sht21_i2c_100khz.sr")).i2cClock(Frequency.ofKilohertz(100)));
        assertThat(only(report, "FSCL").verdict()).isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(strings = {".vcd", ".sr"})
    void aCoarselySampledClockDoesNotFail(String form) throws IOException {
        TimingReport report = check("st7735_spi_8mhz", form, DCS);
        assertThat(report.failures()).isEmpty();
        assertThat(only(report, "twc").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(only(report, "twc").value().orElseThrow().toString()).isEqualTo("83.3333333 ns");
        assertThat(only(report, "SLPOUT-to-command").verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"st7735_spi_8mhz,24 MHz", "sht21_i2c_100khz,8 MHz", "eeprom_i2c_400khz,4 MHz"})
    void theTimestampsAloneShowTheSampleRate(String name, String rate) throws IOException {
        String text = Files.readString(file(name + ".vcd")).replaceFirst("Acquisition.*", "");
        Path bare = Files.writeString(folder.resolve("bare.vcd"), text);
        assertThat(Capture.of(bare).check(name.contains("spi") ? DCS : EVE).title())
                .contains(rate + ", as inferred");
    }

    private TimingReport check(String name, String form, TimingChecker checker) throws IOException {
        Path listing = folder.resolve("decoded.txt");
        TimingReport report = Capture.of(file(name + form)).decodeTo(listing).check(checker);
        String expected = Files.readString(file(name + ".decoded.txt"));
        String decoded = Files.readString(listing);
        if (name.contains("spi") && form.equals(".sr")) {
            // The session goes on for longer than the VCD: to 32868 bytes.
            assertThat(decoded).startsWith(expected.stripTrailing());
            assertThat(decoded.split(" [0-9A-F]{2}", -1)).hasLength(32868 + 1);
        } else {
            assertWithMessage(name + form).that(decoded).isEqualTo(expected);
        }
        return report;
    }

    private static Path file(String name) {
        Path file = Path.of(System.getProperty("repository.root", "."), "..", "shared", "captures", name);
        assumeTrue(Files.exists(file), "no reference captures");
        return file;
    }
}
