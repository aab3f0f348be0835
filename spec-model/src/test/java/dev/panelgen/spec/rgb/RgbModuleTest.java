package dev.panelgen.spec.rgb;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.rgb.RgbSignal;
import dev.panelgen.spec.Specs;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.timing.VideoMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RgbModuleTest {
    private static final String NAME = "WF43HSIAEDNGB";
    private static final String CHILD = "format: 1\nmodule: OWN\nextends: " + NAME + "\n";

    @Test
    void theTypicalModeIsCountedAsLinuxCounts() {
        RgbModule module = (RgbModule) Specs.module(Specs.shipped(NAME));
        VideoMode mode = module.panel().typicalMode();
        assertThat(mode.horizontal()).isEqualTo(new VideoMode.Axis(480, 8, 4, 39));
        assertThat(mode.vertical()).isEqualTo(new VideoMode.Axis(272, 8, 4, 8));
        assertThat(mode.toString()).isEqualTo("480x272 in 531x292 at 9 MHz, 58.05 Hz");
        assertThat(module.panel().statedPolarities().keySet()).containsExactly(RgbSignal.HSYNC, RgbSignal.VSYNC);
        assertThat(module.panel().dispDelay().assumed()).isTrue();
        assertThat(module.hasPin(PinRole.RESET)).isFalse();
    }

    @Test
    void aPanelWithoutSyncPinsTakesOnlyDe() {
        RgbPanel panel =
                ((RgbModule) Specs.module(CHILD + "connectors: { LCM: { pins: { 32: NC, 33: NC } } }")).panel();
        assertThat(panel.typicalMode().syncMode()).isEqualTo(VideoMode.SyncMode.DE);
        assertThat(panel.objectionsTo(panel.typicalMode().withSyncMode(VideoMode.SyncMode.SYNC)))
                .containsExactly("the sync mode is SYNC, but the panel takes only DE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "connectors: { LCM: { pins: { 32: NC, 34: NC } } } | missing-pin",
                "connectors: { LCM: { pins: { 30: NC } } } | missing-pin",
                "connectors: { LCM: { pins: { 35: { name: DC, role: spi.dc } } } } | missing-key",
                "interfaces: { spi-4wire: { note: no } } | unknown-name",
                "controler: ILI9341V | unknown-key",
                "timing: { rgb: { limits: { Thw: { typ: null } } } } | missing-key",
                "timing: { rgb: { limits: { Thw: { typ: 4.5 } } } } | impossible-mode",
                "timing: { rgb: { limits: { Thw: { typ: 44 } } } } | impossible-mode",
                "timing: { rgb: { limits: { Fclk: { typ: 12 } } } } | impossible-mode",
                "timing: { rgb: { limits: { Fclk: { min: 0, typ: 0 } } } } | impossible-mode",
                "timing: { rgb: { limits: { Fclk: { unit: V } } } } | bad-unit",
                "rgb: { hsync: negative } | unknown-name"
            })
    void aFaultIsFound(String change, String code) {
        assertThat(Specs.codes(CHILD + change)).contains(code);
        assertThat(Specs.load(CHILD + change).module()).isEmpty();
    }

    @Test
    void aModuleWithAControllerHasNoRgbKey() {
        assertThat(Specs.codes("format: 1\nmodule: OWN\nextends: WF24LTYAJDNN0\nrgb: { de: active-low }"))
                .containsExactly("unknown-key");
    }
}
