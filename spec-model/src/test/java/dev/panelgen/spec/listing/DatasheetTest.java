package dev.panelgen.spec.listing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelgen.spec.Specs;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsStep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 14 of each datasheet, as it is, against the spec that was transcribed from it. */
class DatasheetTest {
    private static final String MODULE = "WF24LTYAJDNN0";

    @Test
    void theListingGivesTheCommandsOfTheSpec() throws IOException {
        ImportedInit imported = Listings.read(section(MODULE));
        assertThat(Listings.steps(imported)).startsWith("SLPOUT; ?; COLMOD 55; ");
        assertThat(Listings.findings(imported)).containsAtLeast("13 skipped-statement", "27 unknown-delay");

        String yaml = imported.yaml().orElseThrow().replaceFirst("# NOT IMPORTED.*", "- wait: 150 ms");
        assertThat(traffic("format: 1\nmodule: M\nextends: " + MODULE + "\n" + yaml))
                .isEqualTo(traffic(Specs.shipped(MODULE)));
    }

    @Test
    void aGivenUnitDoesNotBringBackTheResetDelays() throws IOException {
        ImportedInit imported = Listings.read(section(MODULE), Listings.DCS, Optional.of(Duration.ofMillis(1)));
        assertThat(Listings.steps(imported)).startsWith("SLPOUT; wait 150 ms; COLMOD 55; ");
    }

    @ParameterizedTest
    @CsvSource({"RFE430W-EYW-DSG, WF43WTYBEDSG0", "WF43WTYBEDSG0, WF43WTYBEDSG0", "WF50FSYBGDSGA, WF50FSYBGDSGA"})
    void aRegisterListGivesTheValuesOfTheSpec(String module, String specWithInit) throws IOException {
        ImportedInit imported = Listings.read(section(module), Listings.EVE, Optional.empty());
        List<String> expected = Specs.shipped(specWithInit)
                .lines()
                .filter(line -> line.startsWith("    - REG_"))
                .map(line -> line.substring(6).replace(":", ""))
                .toList();
        assertThat(Listings.steps(imported)).isEqualTo(String.join("; ", expected));
    }

    private static List<String> traffic(String spec) {
        return ((DcsModule) Specs.module(spec))
                .init().stream()
                        .map(step -> step instanceof DcsStep.Send send
                                ? send.opcode() + " " + send.bytes()
                                : ((DcsStep.Wait) step).duration().toString())
                        .toList();
    }

    private static String section(String module) throws IOException {
        Path file = Path.of(System.getProperty("repository.root", ".."), "../shared/datasheets", module + ".txt");
        assumeTrue(Files.exists(file), "the datasheets are not here");
        String text = Files.readString(file);
        int start = text.lastIndexOf("14.Initial Code");
        int end = text.indexOf("Panel Specification", start);
        return text.substring(start, end < 0 ? text.length() : end);
    }
}
