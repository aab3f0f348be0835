package dev.panelgen.emit.devicetree;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsStep;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirmwareTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String HEADER = "4D 49 50 49 20 44 42 49 00 00 00 00 00 00 00 01 ";

    @TempDir
    Path folder;

    private String records(String panel, String steps) throws Exception {
        String spec = "module: OWN\ncontroller: ILI9341V\npanel: { width: 240, height: 320" + panel + " }\n"
                + "init: { steps: [" + steps + "] }\n";
        String bytes = HEX.formatHex(new Trees(folder).ofSpec(spec).files().get("OWN.bin"));
        assertThat(bytes).startsWith(HEADER);
        return bytes.substring(HEADER.length());
    }

    @Test
    void holdsSection14OfTheDatasheet() throws Exception {
        assertThat(HEX.formatHex(new Trees(folder).of("WF24LTYAJDNN0").files().get("WF24LTYAJDNN0.bin")))
                .isEqualTo(HEADER
                        + "11 00 00 01 96 3A 01 55 26 01 01 B0 01 83 B1 02 00 1B B6 04 0A 02 27 04 B7 01 06 "
                        + "C0 01 35 C1 01 10 C5 02 20 21 C7 01 C0 55 01 90 34 00 35 01 01 36 01 48 3A 01 55 26 01 01 "
                        + "E0 0F 0F 35 31 0B 0E 06 49 A7 33 07 0F 03 0C 0A 00 "
                        + "E1 0F 00 0A 0F 04 11 08 36 58 4D 07 10 0C 32 34 0F "
                        + "2A 04 00 00 00 EF 2B 04 00 00 01 3F 29 00");
    }

    @Test
    void addsWhatTheInitLeavesUndoneWithItsWaits() throws Exception {
        assertThat(records(", color-order: bgr, upright: [mirror-x]", "{ GAMSET: [0x01] }"))
                .isEqualTo("26 01 01 11 00 00 01 05 3A 01 55 36 01 48 29 00");
    }

    @Test
    void splitsLongDelaysAndRoundsShortOnesUp() throws Exception {
        assertThat(records("", "SLPOUT, { wait: 600 ms }, { COLMOD: [0x55] }, { wait: 10 us }, DISPON"))
                .isEqualTo("11 00 00 01 FF 00 01 FF 00 01 5A 3A 01 55 00 01 01 29 00 36 01 00");
    }

    @Test
    void waitsBeforeTheKernelsFirstFrame() throws Exception {
        assertThat(records("", "{ COLMOD: [0x55] }, { MADCTL: [0x00] }, DISPON, SLPOUT"))
                .endsWith("29 00 11 00 00 01 05");
    }

    @Test
    void turnsALandscapeInitUpright() throws Exception {
        assertThat(records(", upright: [mirror-x]", "{ MADCTL: [0x28] }")).endsWith("36 01 48 29 00");
    }

    @Test
    void refusesMoreParametersThanARecordHolds() throws Exception {
        assertThat(records("", "{ 0xEE: [1" + ", 1".repeat(254) + "] }")).startsWith("EE FF 01");
        assertThat(assertThrows(GenerationException.class, () -> records("", "{ 0xEE: [1" + ", 1".repeat(255) + "] }")))
                .hasMessageThat()
                .containsMatch("own.yaml:5:\\d+: .* 256 parameters");
    }

    /** The catalogue's chips give opcode 0 no parameter, but some others use it to shift an address. */
    @Test
    void refusesAStepThatWouldReadAsADelay() {
        DcsModule real = (DcsModule)
                new SpecLoader().load("WF24LTYAJDNN0", folder).module().orElseThrow();
        DcsStep shift = new DcsStep.Send(
                0, Optional.empty(), List.of(0x80), "", real.init().get(0).position());
        DcsModule module = new DcsModule(
                real.datasheet(),
                real.controller(),
                real.panel(),
                real.resetPulse(),
                real.wirings(),
                real.pixelFormat(),
                List.of(shift),
                real.initSource());
        assertThat(assertThrows(GenerationException.class, () -> DeviceTree.of(module)))
                .hasMessageThat()
                .contains("take as a delay");
    }
}
