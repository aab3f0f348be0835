package dev.panelgen.emit.devicetree;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TouchNodeTest {
    @TempDir
    Path folder;

    @Test
    void anEveModuleGetsItsSpiDeviceAndItsTouchChip() throws Exception {
        Trees trees = new Trees(folder);
        for (String module : List.of("WF43WTYBEDSG0", "WF50FSYBGDSGA", "RFE430W-EYW-DSG")) {
            DeviceTree tree = trees.of(module);
            assertThat(tree.files().keySet()).containsExactly(module + ".dts");
            trees.apply(tree);
            assertThat(trees.get("/spi", "status")).isEqualTo("okay");
            assertThat(trees.get("/spi/spidev@0", "status", "spi-max-frequency"))
                    .isEqualTo("okay|30000000");
            trees.apply(trees.ofSpec("module: OWN\nextends: " + module + "\ntouch: { controller: ILI2130 }\n"));
            assertThat(trees.get("/i2c/touchscreen@41", "compatible", "reg", "touchscreen-size-x", "reset-gpios"))
                    .matches("ilitek,ili2130\\|65\\|16384\\|\\d+ 22 1");
        }
    }

    @Test
    void anRgbPanelsTouchChipIsOnThePinsThatEighteenBitsLeave() throws Exception {
        Trees trees = new Trees(folder);
        trees.apply(trees.of("WF43HSIAEDNGB"));
        String touch = "/i2c-touch/touchscreen@38";
        assertThat(trees.get(touch, "compatible", "interrupts", "touchscreen-size-x", "touchscreen-size-y"))
                .isEqualTo("edt,edt-ft5406|27 2|480|272");
        assertThat(trees.get(touch, "reset-gpios", "wake-gpios")).matches("\\d+ 22 1\\|\\d+ 25 0");
        assertThat(trees.get("/i2c-touch", "sda-gpios", "scl-gpios")).matches("\\d+ 23 6\\|\\d+ 24 6");
    }

    @Test
    void aGoodixChipOnADcsModuleHasItsOwnFlags() throws Exception {
        Trees trees = new Trees(folder);
        trees.apply(trees.ofSpec("""
                module: OWN
                controller: ILI9341V
                panel: { width: 240, height: 320 }
                touch: { controller: GT911, range: [240, 320] }
                init: { steps: [SLPOUT] }
                """));
        assertThat(trees.get("/i2c/touchscreen@5d", "compatible", "reset-gpios", "irq-gpios"))
                .matches("goodix,gt911\\|\\d+ 22 0\\|\\d+ 27 0");
    }
}
