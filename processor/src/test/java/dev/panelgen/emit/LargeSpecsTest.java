package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.panelgen.emit.html.ModulePage;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Specs at all their limits at once stay within what a method, a class and a file's name can hold. Names and numbers
 * all differ, since each takes a constant of its own. The largest take a minute, and need {@code -Dpanelgen.allLimits}.
 */
class LargeSpecsTest {
    private static final String LONGEST_NAME = "N".repeat(64);

    @TempDir
    Path folder;

    @Test
    void twoThousandRegistersAndTheLongestTable() throws IOException {
        write(
                "eve",
                "controller: WIDE\nextends: BT815\nregisters:\n"
                        + each(
                                2_000,
                                "",
                                i -> " REG_X" + i + ": { address: " + (0x3F0000 + 4 * i) + ", bits: 32, access: r }\n")
                        + tables("timing", 1, 250));
        write("module", "module: LARGE\nextends: WF43WTYBEDSG0\ncontroller: eve.yaml\n");
        assertCompiles();
    }

    @Test
    @EnabledIfSystemProperty(named = "panelgen.allLimits", matches = "true")
    void anEveModuleWithTouch() throws IOException {
        write(
                "eve",
                "controller: " + LONGEST_NAME + "\nextends: BT815\n" + registers() + frame() + sequences()
                        + tables("timing", 1, 990));
        write(
                "touch",
                "controller: TOUCH1\nprotocol: i2c-touch\naddress: 0x38\nregister-bytes: 4\npoints: 64\n" + report()
                        + touchSequences() + tables("timing", 2, 1_000));
        String init = ShippedSpecs.text("WF43WTYBEDSG0").replaceAll("(?s).*\n(init:.*REG_CSPREAD: 1\n).*", "$1");
        write(
                "module",
                "module: LARGE\ncontroller: eve.yaml\npanel: { width: 480, height: 272 }\ntouch: { controller: touch.yaml }\n"
                        + init + "    - REG_PCLK: 8\n"
                        + each(1_987, "\n", i -> "    - REG_X" + (i % 1_900) + ": { b: " + (40_000 + i) + " }")
                        + each(17_999, "", i -> "\n    - wait: " + (1_000 * i + 1) + " ns")
                        + "\n" + tables("timing", 3, 1_000) + tables("electrical", 4, 1_000));
        assertCompiles();
    }

    @Test
    @EnabledIfSystemProperty(named = "panelgen.allLimits", matches = "true")
    void aDcsModuleWithAllPins() throws IOException {
        String values = each(10, ", ", i -> "V" + i + ": " + i);
        write(
                "dcs",
                "controller: " + LONGEST_NAME
                        + "\nextends: MIPI-DCS\nmemory: { width: 4096, height: 4096 }\ncommands:\n"
                        + each(
                                39,
                                "\n",
                                i -> " C" + i + ": { code: " + (0xB0 + i) + ", " + (i % 2 == 0 ? "parameters" : "reply")
                                        + ": ["
                                        + each(
                                                100,
                                                ", ",
                                                j -> "f" + i + "x" + j + ": { bits: '31:0', "
                                                        + (j < 50
                                                                ? "values: { " + values + " }"
                                                                : "min: " + (3_000_000_000L + 100L * i + j) + ", max: "
                                                                        + (4_000_000_000L + 100L * i + j))
                                                        + " }")
                                        + "] }")
                        + "\n " + "C".repeat(64) + ": { code: 0xF0, parameters: [" + "F".repeat(64)
                        + ": { bits: 0, values: { A: 0 } }, " + "{fixed: 200},".repeat(4_095) + "] }"
                        + "\n BLOB: { code: 0xF1, parameters: any }\nwaits:\n"
                        + each(
                                90,
                                "\n",
                                i -> " w" + i + ": { after: C0, before: C2, min: " + (i + 1)
                                        + " us, only-if-awake: true, section: w" + i + " }")
                        + "\n" + tables("timing", 1, 250));
        write(
                "module",
                "module: LARGE\ncontroller: dcs.yaml\npanel: { width: 4096, height: 4096 }\nconnectors:\n"
                        + " J: { pins: { 1: { name: CS, role: spi.select }, 2: { name: C, role: spi.clock }, 3: { name: D, role: spi.mosi }, 4: { name: A, role: spi.dc } } }\n"
                        + each(31, "\n", i -> " J" + i + ": { pins: { 1-512: { name: P1~P512, io: I } } }")
                        + "\ninit:\n steps:\n" + each(19_970, "\n", i -> " - wait: " + (1_000_001 + i) + " ns")
                        + "\n" + each(30, "\n", i -> " - BLOB: [" + "200,".repeat(i % 2 == 0 ? 2_000 : 4_096) + "]"));
        assertCompiles();
    }

    /** The catalogue's chip has some of each, and these fill the rest. */
    private static String registers() {
        String values = each(10, ", ", i -> "V" + i + ": " + i);
        return "registers:\n"
                + each(
                        2_350,
                        "\n",
                        i -> " REG_X" + i + ": { address: " + (0x3F0000 + 4 * i) + ", bits: 32, min: " + (100_000 + i)
                                + ", max: " + (2_000_000_000 + i)
                                + (i < 1_980
                                        ? ", fields: { a: { bits: '3:0', values: { " + values
                                                + " } }, b: { bits: '31:8', min: " + (33_000 + i % 7_000) + ", max: "
                                                + (900_000 + i) + " } }"
                                        : "")
                                + " }")
                + "\n " + "R".repeat(64) + ": { address: 0x3FF000, bits: 8, fields: { " + "F".repeat(64)
                + ": { bits: 0, values: { A: 0 } } } }\n";
    }

    private static String frame() {
        return "commands:\n"
                + each(
                        48,
                        "\n",
                        i -> " CMD_X" + i + ": { code: " + (0x80 + i) + ", arguments: { "
                                + each(
                                        62,
                                        ", ",
                                        j -> "a" + j + ": { type: u32, "
                                                + (i == 0
                                                        ? "fraction-bits: 4"
                                                        : "min: " + (100_000 + 100 * i + j) + ", max: "
                                                                + (200_000 + 100 * i + j))
                                                + " }")
                                + ", kind: { type: u32, of: [primitive, blend, wrap] }, flags: { type: u32, options: [OPT_FLAT], fields: { "
                                + each(8, ", ", j -> "p" + j + ": " + j) + " } } } }")
                + "\n";
    }

    private static String sequences() {
        String tasks = "clock-source system-clock frequency backlight-off module-init pixel-clock"
                .replaceAll("(\\S+) ?", " - do: $1\n");
        String steps = each(
                        493,
                        "\n",
                        i -> " - poll: { register: REG_X0, mask: 0xFFFFFF, value: " + (100_000 + i) + ", within: "
                                + (1_000_001 + i) + " ns }")
                + "\n - list: [" + each(2_048, ", ", i -> "JUMP: " + i) + "]\n";
        return "boot:\n steps:\n" + tasks + steps + "recovery:\n steps:\n" + steps;
    }

    private static String report() {
        String rules = "equals: [" + each(32, ", ", i -> "" + (70_000 + i)) + "], invalid: ["
                + each(32, ", ", i -> "" + (80_000 + i)) + "], max: 90000";
        return "report:\n length: 1024\n acknowledge: { register: 1, bytes: [" + "200,".repeat(4_096)
                + "] }\n header:\n"
                + each(
                        63,
                        "\n",
                        i -> "  h" + i + ": { at: ["
                                + each(24, ", ", bit -> "'" + (300 + 3 * i + bit / 8) + "[" + bit % 8 + "]'") + "], "
                                + rules + " }")
                + "\n  count: { is: count, at: 0 }\n point: { at: 1, size: 4, fields: { x: { is: x, at: 0-1, byte-order: big }, y: { is: y, at: 2-3, byte-order: big } } }\n";
    }

    private static String touchSequences() {
        String[] kinds = {"reset", "sleep", "wake"};
        return "sequences:\n"
                + each(
                        3,
                        "\n",
                        kind -> " " + kinds[kind] + ":\n  steps:\n"
                                + each(
                                        kind == 0 ? 1_000 : 2_000,
                                        "\n",
                                        i -> "  - read: { register: " + (100_000 + 2_000 * kind + i)
                                                + ", length: 1000, then: stop, wait: " + (100_000 + 2_000 * kind + i)
                                                + " us }"))
                + "\n";
    }

    /** One table of the greatest length, and one for each further row. */
    private static String tables(String key, int owner, int rows) {
        IntFunction<String> row = i -> {
            String number = owner + "" + (1_000 + i);
            String kind = key.equals("electrical")
                    ? "unit: V"
                    : i >= 250 && i < 345
                            ? "is: reset.duration, unit: us"
                            : "is: spi.cs-setup, unit: ps, interfaces: [spi, spi-dual, spi-quad, rgb, spi-4wire, spi-3wire, parallel-8, parallel-9, parallel-"
                                    + (16 + i % 2 * 2) + "]";
            return "r" + number + ": { " + kind + ", min: 1." + number + "1, typ: 2." + number + "1, max: 900." + number
                    + "1, section: s" + number + " }";
        };
        return key + ":\n long:\n  limits:\n" + each(250, "\n", i -> "   " + row.apply(i)) + "\n"
                + each(rows - 250, "", i -> " t" + i + ": { limits: { " + row.apply(250 + i) + " } }\n");
    }

    private void assertCompiles() throws IOException {
        ModuleSpec module = Outputs.load("module.yaml", folder);
        assertThat(ModulePage.of(module).content()).contains("r11249");
        Outputs.assertCompileTo(folder, Drivers.emit(module, Outputs.OPTIONS));
    }

    private void write(String name, String spec) throws IOException {
        Files.writeString(folder.resolve(name + ".yaml"), "format: 1\n" + spec);
    }

    private static String each(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
    }
}
