package dev.panelgen.diff;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.diff.Edits.DCS;
import static dev.panelgen.diff.Edits.EVE;
import static dev.panelgen.diff.Edits.RGB;
import static dev.panelgen.diff.Edits.edited;
import static dev.panelgen.diff.Edits.write;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.failure.GenerationException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecDiffTest {
    private static final String SAME = "No change: the two mean the same.";

    @TempDir
    Path folder;

    private SpecDiff against(String module, String text) throws Exception {
        write(folder.resolve("new.yaml"), text);
        return new DiffRequest(module, "new.yaml", "", folder).compare(System.out::println);
    }

    private List<String> changes(String module, String... edits) throws Exception {
        return against(module, edited(module, edits))
                .text()
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    private void editController(String name, String... edits) throws Exception {
        write(folder.resolve(name + ".yaml"), edited(name, edits));
    }

    @Test
    void modulesOfTwoFamiliesCanBeCompared() throws Exception {
        String text = against(DCS, edited(RGB)).text();
        assertThat(text).contains("removed controller: ILI9341V");
        assertThat(text).contains("changed size: 240x320 -> 480x272");
    }

    @Test
    void spellingIsNoChange() throws Exception {
        String text = edited(
                DCS,
                "- MADCTL: [0x48]",
                "- MADCTL: { BGR: BGR, MX: MIRRORED }",
                "- PWCTRL1: [0x35]",
                "- 0xC0: [53]",
                "wait: 150 ms",
                "wait: 150000 us",
                "min: 10, unit: us",
                "unit: ms, min: 0.01",
                "{ IM2: 1, IM1: 1, IM0: 0 }",
                "{ IM0: 0, IM1: 1, IM2: 1 }",
                "2-6:   NC",
                "3-6: NC\n      2: NC");
        assertThat(against(DCS, text).markdown()).contains(SAME);
    }

    @Test
    void movingEverythingIntoABaseIsNoChange() throws Exception {
        write(folder.resolve("base.yaml"), edited(EVE, "module: " + EVE, "module: BASE"));
        String text = "format: 1\nmodule: " + EVE + "\nextends: base.yaml\ndatasheet: {revision: D, date: 2023-08-07}";
        assertThat(against(EVE, text).text()).contains(SAME);
    }

    @Test
    void initStepsAreAlignedAndDecoded() throws Exception {
        assertThat(changes(
                        DCS,
                        "wait: 150 ms",
                        "wait: 120 ms\n    - NORON",
                        "PWCTRL1: [0x35]",
                        "PWCTRL1: [0x23]",
                        "    - TEOFF\n",
                        "",
                        "[0x0F, 0x35, 0x31,",
                        "[0x0F, 0x35, 0x30,"))
                .containsExactly(
                        "changed step 2 wait: 150 ms -> 120 ms",
                        "added step 3 NORON (0x13): no parameters",
                        "changed step 10 PWCTRL1 (0xC0): 0x35 -> 0x23 [VRH: 53 -> 35]",
                        "removed step 14 TEOFF (0x34): no parameters",
                        "changed step 19 PGAMCTRL (0xE0): 0x0F 0x35 0x31 0x0B 0x0E 0x06 0x49 0xA7 0x33 0x07 0x0F 0x03"
                                + " 0x0C 0x0A 0x00 -> 0x0F 0x35 0x30 0x0B 0x0E 0x06 0x49 0xA7 0x33 0x07 0x0F 0x03 0x0C"
                                + " 0x0A 0x00 [byte 3: 0x31 -> 0x30]")
                .inOrder();
    }

    @Test
    void aMovedStepIsOneChange() throws Exception {
        assertThat(changes(DCS, "    - ETMOD: [0x06]\n", "", "- TEOFF", "- ETMOD: [0x06]\n    - TEOFF"))
                .containsExactly("changed step 13 ETMOD (0xB7): step 8 -> step 13 [moved]");
    }

    @Test
    void limitsHaveADirectionAndMoveTheDefaultClocks() throws Exception {
        assertThat(changes(
                        DCS,
                        "min: 66, ",
                        "min: 100, ",
                        "max: 120, unit: ms",
                        "max: 150, unit: ms",
                        "min: 20, max: 80, unit: ns",
                        "max: 80, unit: ns",
                        "max: 0.3VCC",
                        "max: 0.2VCC"))
                .containsAtLeast(
                        "changed parallel twc min: 66 ns -> 100 ns [tightened]",
                        "changed reset tRT max: 120 ms -> 150 ms [loosened]",
                        "removed parallel trod min: 20 ns [loosened]",
                        "changed inputs VIL max: 0.3VCC -> 0.2VCC [tightened]",
                        "changed parallel-8 write strobe low: 33 ns -> 50 ns");
    }

    @Test
    void eveRegistersTheSolvedClockAndTouch() throws Exception {
        List<String> changes = changes(
                EVE,
                "REG_HCYCLE: 816",
                "REG_HCYCLE: 0x334",
                "min: 23,  typ: 25,  max: 27",
                "min: 23,  typ: 30,  max: 31",
                "[16384, 16384]",
                "[800, 480]");
        assertThat(changes)
                .containsAtLeast(
                        "changed step 3 REG_HCYCLE: 816 (0x0330) -> 820 (0x0334)",
                        "changed pixel clock: 72 MHz / 3 = 24 MHz -> 60 MHz / 2 = 30 MHz",
                        "changed range: 16384x16384 -> 800x480");
    }

    @Test
    void anRgbPanelsModeAndItsTouchChip() throws Exception {
        editController("FT5x06", "invalid: 0xF }", "invalid: 0xE }");
        assertThat(changes(RGB, "hsync: active-low", "hsync: active-high", "name: CLK,", "name: DCLK,"))
                .containsExactly(
                        "changed LCM pin 30 name: CLK -> DCLK",
                        "changed polarities hsync: active-low -> active-high",
                        "changed chip report point field Touch ID invalid: 0x0F -> 0x0E");
    }

    @Test
    void strapsAndGlass() throws Exception {
        assertThat(changes(
                        DCS,
                        "{ IM2: 1, IM1: 1, IM0: 0 }",
                        "{ IM2: 1, IM1: 1, IM0: 1 }",
                        "inverted: true",
                        "inverted: false"))
                .containsExactly("changed interface spi-4wire strap IM0: low -> high", "changed inverted: yes -> no");
    }

    @Test
    void aControllersChangeReachesTheApi() throws Exception {
        editController(
                "ILI9341V", "RIGHT_TO_LEFT: 1", "LEFTWARDS: 1", "before: SLPIN, min: 120", "before: SLPIN, min: 130");
        List<String> changes = changes(DCS);
        assertThat(changes)
                .containsAtLeast(
                        "removed command MADCTL parameter 1 field MH value RIGHT_TO_LEFT: 1",
                        "changed wait SLPOUT-to-SLPIN minimum: 120 ms -> 130 ms [tightened]");
        assertThat(String.join("\n", changes)).contains("enum constant RIGHT_TO_LEFT [breaking]");
        assertThat(String.join("\n", changes)).contains("enum constant LEFTWARDS [not breaking]");
    }

    @Test
    void aLostInterfaceBreaksCallersAndItsClassStandsForItsMembers() throws Exception {
        String text = against(DCS, edited(DCS, "  parallel-18: {", "  # parallel-18: {", ", parallel-18]", "]"))
                .text();
        assertThat(text).contains("static Parallel18 parallel18(ParallelBus bus, OutputPin reset)  [breaking]");
        assertThat(text).contains("removed WF24LTYAJDNN0.Parallel18: ");
        assertThat(text).doesNotContain("Parallel18.");
    }

    @Test
    void aRenamedModuleIsOneLineOfApi() throws Exception {
        for (String module : List.of(DCS, EVE, RGB)) {
            assertThat(changes(module, "module: " + module, "module: KIOSK-2"))
                    .containsExactly(
                            "changed name: " + module + " -> KIOSK-2",
                            "changed driver and checker: " + module + " -> KIOSK_2 [breaking: renamed]");
        }
    }

    @Test
    void proseIsSetApartAndHarmlessInMarkdown() throws Exception {
        SpecDiff diff = against(DCS, edited(DCS, "vendor: Winstar", "vendor: \"a|b `c` <script>\\n# [d](e) @f\""));
        assertThat(diff.text()).contains("1 change, in prose only.");
        assertThat(diff.markdown())
                .endsWith("| vendor | Winstar | a&#124;b &#96;c&#96; &#60;script&#62; &#35;&#8203; &#91;d&#93;(e)"
                        + " &#64;&#8203;f |  |\n");
    }

    @Test
    void anInvalidSpecAndAControllerAreRefused() throws Exception {
        write(folder.resolve("bad.yaml"), edited(DCS, "- TEOFF", "- TEOF"));
        List<String> findings = new ArrayList<>();
        DiffRequest invalid = new DiffRequest("bad.yaml", DCS, "", folder);
        assertThat(assertThrows(GenerationException.class, () -> invalid.compare(findings::add)))
                .hasMessageThat()
                .startsWith("[invalid-spec] bad.yaml");
        assertThat(findings.get(0)).contains("TEOF");
        DiffRequest controllers = new DiffRequest("BT815", "BT815", "", folder);
        assertThat(assertThrows(GenerationException.class, () -> controllers.compare(findings::add)))
                .hasMessageThat()
                .startsWith("[not-a-module] BT815");
    }
}
