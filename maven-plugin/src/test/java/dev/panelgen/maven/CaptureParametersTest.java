package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.capture.Capture;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.timing.Checkers;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureParametersTest {
    private final TimingMojo goal = new TimingMojo();

    @TempDir
    Path folder;

    @Test
    void theParametersReachTheCapture() throws Exception {
        goal.bus = "spi";
        goal.signals = "SCK=probe";
        goal.sampleRate = "100 MHz";
        goal.hostInterface = "spi-3wire";
        TimingReport report = check();
        assertThat(report.title()).endsWith("as spi-3wire (SCK=probe), sampled at 100 MHz, as given");
        assertThat(report.results("tscycw").get(0).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anUnknownChannelIsAFindingThatListsThosePresent() {
        goal.signals = "SCK=D0";
        assertThat(assertThrows(GenerationException.class, this::check))
                .hasMessageThat()
                .contains("Its channels are probe");
    }

    private TimingReport check() throws GenerationException, IOException {
        Path file = Files.writeString(
                folder.resolve("in.vcd"),
                "$timescale 1 ns $end $var wire 1 ! probe $end $enddefinitions $end #0 0! #40 1! #80 0! #120 1!\n");
        return goal.checkCapture(
                Capture.of(file),
                Checkers.of(
                        new SpecLoader().load("WF24LTYAJDNN0", folder).module().orElseThrow()));
    }
}
