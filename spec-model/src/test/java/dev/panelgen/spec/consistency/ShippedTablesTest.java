package dev.panelgen.spec.consistency;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.spec.Specs;
import dev.panelgen.spec.diagnostic.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules on real datasheets: what those print, and slips in transcribing them. */
class ShippedTablesTest {
    private static final String RGB = "WF43HSIAEDNGB";
    private static final String EVE = "WF50FSYBGDSGA";

    private static List<String> messages(String yaml) {
        return Specs.load(yaml).diagnostics().stream().map(Diagnostic::message).toList();
    }

    @Test
    void withoutItsErrataTheRgbPanelShowsItsFourContradictions() {
        String text = Specs.shipped(RGB);
        List<String> found = messages(text.substring(0, text.indexOf("\nerrata:")));

        assertThat(found).hasSize(5);
        assertThat(found.get(0)).contains("Th min 55 us rules out Fclk max 12 MHz");
        assertThat(found.get(0)).contains("typical porches only 8.17 MHz to 9.65 MHz");
        assertThat(found.get(1)).contains("Thw has min 2 DCLK here, and 1 DCLK in table 'ac'");
        assertThat(found.get(2)).contains("Thw max 75 DCLK exceeds Thbp max 43 DCLK");
        assertThat(found.get(3)).contains("Tvw max 37 lines exceeds Tvbp max 12 lines");
        assertThat(found.get(4)).contains("fSCL max 400 kHz");
    }

    @Test
    void anErratumSilencesOnlyItsOwnValues() {
        assertThat(Specs.codes(Specs.edited(RGB, "typ: 4,   max: 75", "typ: 4,   max: 76")))
                .containsExactly("pulse-exceeds-porch", "stale-erratum");
    }

    @Test
    void anErratumIsStaleOnceTheValueIsCorrected() {
        assertThat(Specs.codes(Specs.edited(RGB, "typ: 4,   max: 75", "typ: 4,   max: 43")))
                .containsExactly("stale-erratum");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "WF43HSIAEDNGB | max: 118.5           | max: 1185            | power-mismatch",
                "WF43HSIAEDNGB | typ: 927.2           | typ: 972.2           | power-mismatch",
                "WF24LTYAJDNN0 | typ: 280             | typ: 28              | power-mismatch",
                "WF43WTYBEDSG0 | typ: 111             | typ: 101             | period-mismatch",
                "WF50FSYBGDSGA | min: 808             | min: 800             | porch-sum",
                "WF50FSYBGDSGA | max: 504             | max: 540             | porch-sum",
                "WF50FSYBGDSGA | min: 1.3,            | min: 2.3,            | conflicting-limits",
                "WF24LTYAJDNN0 | min: 450,            | min: 405,            | conflicting-limits"
            })
    void aSlipInOneCellIsFound(String module, String right, String wrong, String code) {
        assertThat(Specs.codes(Specs.edited(module, right, wrong)).stream()
                        .distinct()
                        .toList())
                .containsExactly(code);
    }

    @Test
    void aLineTooLongIsAnErrorAtItsRegister() {
        Diagnostic first = Specs.load(Specs.edited(EVE, "REG_HCYCLE: 816", "REG_HCYCLE: 916"))
                .diagnostics()
                .get(0);

        assertThat(first.isError()).isTrue();
        assertThat(first.render().lines().toList().get(1)).endsWith("- REG_HCYCLE: 916");
        assertThat(first.message())
                .isEqualTo("with REG_HCYCLE = 916, Th is 916 DCLK, above its maximum of 896 DCLK"
                        + " (WF50FSYBGDSGA datasheet, section 7.3)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "REG_HCYCLE: 816  | REG_HCYCLE: 857  | Thfp is 49 DCLK, above its maximum of 48",
                "REG_HCYCLE: 816  | REG_HCYCLE: 807  | ends before the picture does",
                "REG_HSYNC1: 4    | REG_HSYNC1: 1    | Thw is 1 DCLK, below its minimum of 2",
                "REG_HSYNC1: 4    | REG_HSYNC1: 9    | before the sync pulse has ended",
                "REG_VOFFSET: 8   | REG_VOFFSET: 5   | Tvbp is 5 lines with the sync pulse, below its minimum of 6",
                "REG_VCYCLE: 496  | REG_VCYCLE: 493  | Tvfp is 5 lines, below its minimum of 6"
            })
    void eachRegisterIsHeldAgainstItsRow(String right, String wrong, String message) {
        List<String> found = messages(Specs.edited(EVE, right, wrong));

        assertThat(found).hasSize(1);
        assertThat(found.get(0)).contains(message);
    }

    @Test
    void aRegisterAtItsLimitPasses() {
        assertThat(messages(Specs.edited(EVE, "REG_HCYCLE: 816", "REG_HCYCLE: 856")))
                .isEmpty();
    }
}
