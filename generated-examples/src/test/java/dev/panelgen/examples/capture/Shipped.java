package dev.panelgen.examples.capture;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.examples.drivers.RFE430W_EYW_DSGTiming;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0Timing;
import dev.panelgen.examples.drivers.WF43HSIAEDNGBTiming;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0Timing;
import dev.panelgen.examples.drivers.WF50FSYBGDSGATiming;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The generated checkers, and the means to read what they answer. */
final class Shipped {
    static final TimingChecker DCS = WF24LTYAJDNN0Timing.CHECKER;
    static final TimingChecker EVE = WF50FSYBGDSGATiming.CHECKER;
    static final TimingChecker RGB = WF43HSIAEDNGBTiming.CHECKER;
    static final List<TimingChecker> ALL =
            List.of(DCS, EVE, WF43WTYBEDSG0Timing.CHECKER, RFE430W_EYW_DSGTiming.CHECKER, RGB);

    private Shipped() {}

    static LimitResult only(TimingReport report, String symbol) {
        assertThat(report.results(symbol)).hasSize(1);
        return report.results(symbol).get(0);
    }

    static List<String> withoutTimes(Path listing) throws IOException {
        return Files.readAllLines(listing).stream()
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .toList();
    }
}
