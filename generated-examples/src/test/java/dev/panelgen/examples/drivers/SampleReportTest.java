package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.touch.TouchChip;
import dev.panelgen.touch.TouchReport;
import org.junit.jupiter.api.Test;

/** A report that the decoder refuses at its first check would make the touch benchmarks time nothing. */
class SampleReportTest {
    @Test
    void theBenchmarksDecodeValidReportsWithEveryFingerDown() {
        var ilitek = new WF50FSYBGDSGABenchmark.Sensor();
        var focalTech = new WF43HSIAEDNGBBenchmark.Sensor();

        assertFingers(ilitek.chip, ilitek.bytes, 10);
        assertFingers(focalTech.chip, focalTech.bytes, 5);
    }

    private static void assertFingers(TouchChip chip, byte[] bytes, int fingers) {
        TouchReport report = chip.newReport();
        chip.decode(bytes, report);

        assertThat(report.status()).isEqualTo(TouchReport.Status.VALID);
        assertThat(report.fingers()).isEqualTo(fingers);
    }
}
