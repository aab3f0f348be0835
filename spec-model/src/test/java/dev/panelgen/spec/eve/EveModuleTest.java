package dev.panelgen.spec.eve;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.ClockSource;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.Specs;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EveModuleTest {
    private static final String FIVE_INCH = "WF50FSYBGDSGA";
    private static final String LAST_STEP = "    - REG_CSPREAD: 0\n";

    @ParameterizedTest
    @CsvSource({
        "WF43WTYBEDSG0, 72 MHz / 8 = 9 MHz, '[spi, spi-dual]'",
        "RFE430W-EYW-DSG, 72 MHz / 8 = 9 MHz, '[spi, spi-dual, spi-quad]'",
        "WF50FSYBGDSGA, 72 MHz / 3 = 24 MHz, '[spi, spi-dual, spi-quad]'"
    })
    void shippedModuleGetsItsClocksAndTheInterfacesOfItsPins(String name, String clocks, String interfaces) {
        EveModule module = module(Specs.shipped(name));

        assertThat(module.clocks().toString()).isEqualTo(clocks);
        assertThat(module.interfaces().toString()).isEqualTo(interfaces);
        assertThat(module.init()).hasSize(13);
        assertThat(module.bootClock().value()).isEqualTo(Frequency.ofMegahertz(11));
        assertThat(module.powerDownPulse().value()).isEqualTo(Duration.ofMillis(5));
        assertThat(module.powerUpWait().value()).isEqualTo(Duration.ofMillis(20));
        module.wirings().forEach(rated -> assertThat(rated.clock().value()).isEqualTo(Frequency.ofMegahertz(30)));
        assertThat(module.clockSource().isAssumed()).isTrue();
        assertThat(module.backlightPolarity().isAssumed()).isTrue();
    }

    @Test
    void extendingModuleCitesOnlyItsOwnDatasheet() {
        EveModule module = module(Specs.shipped("RFE430W-EYW-DSG"));

        assertThat(Stream.concat(module.datasheet().timing().stream(), module.datasheet().electrical().stream())
                        .flatMap(table -> table.rows().stream())
                        .map(row -> row.source().document())
                        .distinct()
                        .toList())
                .containsExactly("RFE430W-EYW-DSG datasheet");
        assertThat(module.initSource().toString()).isEqualTo("RFE430W-EYW-DSG datasheet, section 14");
        assertThat(module.wirings().get(0).clock().source().section()).isEqualTo("4.2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min: 23, typ: 29, max: 40 | 60 MHz / 2 = 30 MHz",
                "min: 23, typ: 29, max: 29 | 72 MHz / 3 = 24 MHz",
                "min: 30, max: 40          | 72 MHz / 2 = 36 MHz",
                "max: 21                   | 60 MHz / 3 = 20 MHz",
                "typ: 9.5                  | 48 MHz / 5 = 9.6 MHz"
            })
    void choosesTheNearestClockWithinTheLimits(String cells, String clocks) {
        String yaml = Specs.edited(FIVE_INCH, "min: 23,  typ: 25,  max: 27", cells);

        assertThat(module(yaml).clocks().toString()).isEqualTo(clocks);
    }

    @Test
    void honoursAStatedDividerAndSendsItOnlyAtTheEndOfBoot() {
        EveModule module =
                module(Specs.edited(FIVE_INCH, LAST_STEP, LAST_STEP + "    - REG_PCLK: 0\n    - REG_PCLK: 2\n"));

        assertThat(module.clocks().toString()).isEqualTo("48 MHz / 2 = 24 MHz");
        assertThat(module.init()).hasSize(13);
    }

    @Test
    void honoursAStatedSystemClock() {
        String byKey = "format: 1\nmodule: A\nextends: WF43WTYBEDSG0\nsystem-clock: 60 MHz\n";
        String byInit = Specs.edited(FIVE_INCH, LAST_STEP, LAST_STEP + "    - REG_FREQUENCY: 48000000\n");

        assertThat(module(byKey).clocks().toString()).isEqualTo("60 MHz / 7 = 8.571 MHz");
        assertThat(module(byInit).clocks().toString()).isEqualTo("48 MHz / 2 = 24 MHz");
        assertThat(Specs.codes(byInit + "system-clock: 72 MHz\n")).containsExactly("impossible-clock");
    }

    @Test
    void dividerWithoutATableKeepsTheChipsDefaultClock() {
        String yaml = Specs.edited(FIVE_INCH, LAST_STEP, LAST_STEP + "    - REG_PCLK: 2\n")
                .replace("is: pixel-clock,", "");

        assertThat(module(yaml).clocks().toString()).isEqualTo("60 MHz / 2 = 30 MHz");
    }

    @Test
    void statedFactsReplaceTheAssumptions() {
        EveModule module = module("""
                format: 1
                module: A
                extends: WF50FSYBGDSGA
                clock-source: external
                backlight-polarity: active-high
                """);

        assertThat(module.clockSource().value()).isEqualTo(ClockSource.EXTERNAL);
        assertThat(module.clockSource().isAssumed()).isFalse();
        assertThat(module.panel().backlightPolarity()).isEqualTo(BacklightPolarity.ACTIVE_HIGH);
    }

    @Test
    void noDamagedLineOfASpecEndsInAnException() {
        for (String name : List.of(FIVE_INCH, "BT815")) {
            List<String> lines = Specs.shipped(name).lines().toList();
            for (int i = 0; i < lines.size(); i += 23) {
                List<String> damaged = new ArrayList<>(lines);
                damaged.remove(i);
                LoadResult result = Specs.load(String.join("\n", damaged));

                assertThat(result.module().isPresent()).isEqualTo(name.equals(FIVE_INCH) && !result.hasErrors());
            }
        }
    }

    private static EveModule module(String yaml) {
        return (EveModule) Specs.module(yaml);
    }
}
