package dev.panelgen.emit.devicetree;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.failure.GenerationException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlayTest {
    private static final String DISPLAY = "/spi/display@0";
    private static final String TIMING = "/panel/panel-timing";

    private Trees trees;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        trees = new Trees(folder);
    }

    @Test
    void aDcsModuleNamesItsFirmwareAndKeepsItsRating() throws Exception {
        DeviceTree tree = trees.of("WF24LTYAJDNN0");
        assertThat(tree.warnings()).isEmpty();
        trees.apply(tree);
        assertThat(trees.get(
                        DISPLAY, "compatible", "spi-max-frequency", "format", "write-only", "width-mm", "height-mm"))
                .isEqualTo("WF24LTYAJDNN0 panel-mipi-dbi-spi|10000000|r5g6b5||37|49");
        assertThat(trees.get(DISPLAY, "reset-gpios", "dc-gpios")).matches("\\d+ 25 0\\|\\d+ 24 0");
        assertThat(trees.get(DISPLAY + "/panel-timing", "hactive", "vactive", "hsync-len", "hsync-active"))
                .isEqualTo("240|320|0|-");
        assertThat(trees.get("/spi/spidev@0", "status")).isEqualTo("disabled");
    }

    @Test
    void offsetsAreAddressesInTheUprightOrder() throws Exception {
        trees.apply(trees.ofSpec("""
                module: OWN
                controller: ILI9341V
                panel: { width: 200, height: 135, offset: [52, 40], upright: [mirror-x, exchange] }
                init: { steps: [{ COLMOD: [0x66] }] }
                """));
        assertThat(trees.get(DISPLAY + "/panel-timing", "hactive", "vactive", "hback-porch", "vback-porch"))
                .isEqualTo("200|135|40|53");
        assertThat(trees.get(DISPLAY, "format")).isEqualTo("b6x2g6x2r6x2");
    }

    @Test
    void threeWireSpiHasNoDcPinAndAParallelModuleIsRefused() throws Exception {
        String spec = """
                module: OWN
                controller: ILI9341V
                panel: { width: 240, height: 320 }
                init: { steps: [SLPOUT] }
                connectors: { J1: { pins: { %s } } }
                """;
        trees.apply(trees.ofSpec(spec.formatted("""
                1: { name: C, role: spi.clock }, 2: { name: I, role: spi.mosi }, 3: { name: S, role: spi.select },
                  4: { name: O, role: spi.miso }, 5: { name: BL, role: backlight }""")));
        assertThat(trees.get(DISPLAY, "dc-gpios", "reset-gpios", "write-only")).isEqualTo("-|-|-");
        assertThat(trees.get(DISPLAY, "backlight")).isEqualTo(trees.get("/panel-backlight", "phandle"));
        String parallel = spec.formatted("""
                1: { name: S, role: parallel.select }, 2: { name: DC, role: parallel.dc },
                  3: { name: WR, role: parallel.write }, 4-11: { name: D0~D7, role: parallel.data }""");
        assertThat(assertThrows(GenerationException.class, () -> trees.ofSpec(parallel)))
                .hasMessageThat()
                .contains("[no-spi]");
    }

    @Test
    void specTextIsHarmless() throws Exception {
        DeviceTree tree = trees.ofSpec("""
                module: "../x\\" */ 0123456789012345678901234567890123"
                extends: WF24LTYAJDNN0
                vendor: "华凌 /*/ \\\\"
                description: "*/ };\\n/include/ \\"x\\" **//"
                """);
        assertThat(tree.files().keySet())
                .containsExactly(
                        "_x_0123456789012345678901234567890123.dts", "_x_0123456789012345678901234567890123.bin");
        assertThat(tree.warnings().get(0)).contains("/lib/firmware/_x_01234567890123456789012345678901.bin");
        trees.apply(tree);
        assertThat(trees.get(DISPLAY, "compatible"))
                .isEqualTo("_x_01234567890123456789012345678901 panel-mipi-dbi-spi");
    }

    @Test
    void anRgbPanelHasLinuxsPorches() throws Exception {
        DeviceTree tree = trees.of("WF43HSIAEDNGB");
        assertThat(tree.warnings().get(0)).contains("no pin for touch");
        trees.apply(tree);
        assertThat(trees.get(TIMING, "clock-frequency", "hback-porch", "vback-porch"))
                .isEqualTo("9000000|39|8");
        assertThat(List.of(total("h"), total("v"))).containsExactly(531, 292).inOrder();
        assertThat(trees.get(TIMING, "hsync-active", "vsync-active", "de-active"))
                .isEqualTo("0|0|1");
        assertThat(trees.get("/panel", "compatible", "bus-format")).isEqualTo("winstar,wf43hsiaedngb panel-dpi|4105");
        assertThat(trees.get("/dpi/port/endpoint", "remote-endpoint"))
                .isEqualTo(trees.get("/panel/port/endpoint", "phandle"));
    }

    private int total(String axis) throws Exception {
        int total = 0;
        for (String part : List.of("active", "front-porch", "sync-len", "back-porch")) {
            total += Integer.parseInt(trees.get(TIMING, axis + part));
        }
        return total;
    }

    @Test
    void configLinesAreShortAndAskForNegativeSync() throws Exception {
        String text = new String(trees.of("WF43HSIAEDNGB").files().get("WF43HSIAEDNGB.config.txt"), UTF_8);
        assertThat(text).contains("""
                dtoverlay=vc4-kms-dpi-generic,rgb888,clock-frequency=9000000
                dtparam=hactive=480,hfp=8,hsync=4,hbp=39,hsync-invert
                dtparam=vactive=272,vfp=8,vsync=4,vbp=8,vsync-invert
                dtparam=width-mm=95,height-mm=54
                """);
        assertThat(text).doesNotContainMatch(".{80}");
    }
}
