package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A spec at a limit loads, and with one more it gets one error, which names the limit. */
class LimitsTest {
    private static final String MODULE =
            "format: 1\nmodule: M\ncontroller: ST7789V\npanel: { width: 240, height: 320 }\ninit: { steps: [NOP] }\n";
    private static final String ROW = "{ min: 1, unit: ns }";

    @Test
    void tinyValues() {
        assertRefused(MODULE + "notes:\n" + ("- [" + "1,".repeat(99) + "1]\n").repeat(5_000), 500_000);
    }

    @Test
    void aSpecAndItsBasesShareTheirLimits(@TempDir Path folder) throws IOException {
        assertRefused(chain(folder, "notes:\n" + ("- [" + "1,".repeat(99) + "1]\n").repeat(2_000)), 500_000);
        assertRefused(chain(folder, ("#" + "x".repeat(1_000) + "\n").repeat(1_500)), 4);
    }

    @Test
    void namesAndCitations() {
        assertLimit(100, length -> MODULE + "timing: { " + "t".repeat(length) + ": { limits: { r: " + ROW + " } } }");
        assertRefused(MODULE + "connectors: { J: { pins: { 1: " + "p".repeat(101) + " } } }", 100);
        assertLimit(
                64,
                length -> extending("MIPI-DCS") + "memory: { width: 8, height: 8 }\ncommands: { " + "C".repeat(length)
                        + ": { code: 0xF0 } }");
        assertLimit(1_000, length -> registers(1, ", note: " + "x".repeat(length)));
        assertLimit(200, length -> MODULE + "datasheet: { title: " + "x".repeat(length) + " }");
        assertLimit(200, length -> MODULE.replace("init: {", "init: { section: " + "x".repeat(length) + ","));
    }

    @Test
    void namedValues() {
        String values =
                ", values: { " + lines(1_000, i -> "V" + i + ": " + i + ",").replace('\n', ' ') + " }";
        assertRefused(registers(21, values).replace("bits: 8", "bits: 16"), 20_000);
    }

    @Test
    void anInitByFieldCountsAsTheBytesThatItStandsFor(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("C.yaml"),
                extending("ST7789V") + "commands: { LONG: { code: 0xF0, parameters: [" + "{}, ".repeat(1_000)
                        + "] } }");
        Files.writeString(
                folder.resolve("M.yaml"),
                MODULE.replace("ST7789V", "C").replace("NOP", "LONG: {},\n".repeat(19_999) + " NOP"));
        assertRefused(new SpecLoader().load("M.yaml", folder), 500_000);
    }

    @Test
    void eveListsAndOverloads() {
        assertLimit(
                2_048, words -> extending("BT815") + "recovery: { steps: [list: [" + "NOP, ".repeat(words) + "]] }");
        String options = "options: [OPT_FLAT], fields: { "
                + lines(8, i -> "f" + i + ": " + i + ",").replace('\n', ' ') + " }";
        assertRefused(
                extending("BT815") + "types: { t: { type: u32, " + options + " } }\ncommands:\n"
                        + lines(
                                120,
                                i -> " CMD_X" + i + ": { code: " + (128 + i)
                                        + ", arguments: { a: t, b: { type: u32, of: [primitive, blend] } } }"),
                2_000);
        assertRefused(
                extending("BT815") + "commands:\n"
                        + lines(
                                120,
                                i -> " CMD_X" + i + ": { code: " + (128 + i) + ", arguments: { "
                                        + lines(40, j -> "a" + j + ": u32,").replace('\n', ' ') + " } }"),
                4_000);
    }

    @Test
    void touchRules() {
        assertLimit(
                32,
                count -> extending("GT911") + "report: { point: { fields: { Size: { equals: ["
                        + lines(count, i -> i + ",").replace('\n', ' ') + "] } } } }");
    }

    @Test
    void everyListedErrorKeepsItsAdvice() {
        List<Diagnostic> errors = errors(MODULE.replace("NOP", "SLPOTU,\n".repeat(1_500) + " NOP"));
        assertThat(errors).hasSize(1_000);
        assertThat(errors.get(999).fix()).isEqualTo("did you mean 'SLPOUT'?");
    }

    @Test
    void text() {
        assertLimit(20_000, length -> MODULE + "description: " + "x".repeat(length));
    }

    @Test
    void rows() {
        assertLimit(250, rows -> MODULE + "timing:\n t:\n  limits:\n" + lines(rows, i -> "   r" + i + ": " + ROW));
        assertLimit(
                1_000, rows -> MODULE + "timing:\n" + lines(rows, i -> " t" + i + ": { limits: { r: " + ROW + " } }"));
    }

    @Test
    void connectors() {
        assertRefused(MODULE + "connectors:\n" + lines(33, i -> " J" + i + ": { pins: { 1-512: NC } }"), 32);
    }

    @Test
    void registersAndTheirFields() {
        assertRefused(registers(2_501, ""), 2_500);
        assertRefused(registers(1_501, ", fields: { a: 0, b: 1, c: 2 }"), 4_000);
        assertRefused(
                registers(1_251, ", fields: { a: { bits: 0, values: { A: 0 } }, b: { bits: 1, values: { A: 0 } } }"),
                2_000);
    }

    @Test
    void waits() {
        assertRefused(
                extending("MIPI-DCS") + "memory: { width: 8, height: 8 }\nwaits:\n"
                        + lines(101, i -> " w" + i + ": { after: reset, min: 1 ms }"),
                100);
    }

    @Test
    void touchSequences() {
        assertLimit(
                2_000,
                size -> extending("GT911") + "sequences: { wake: { steps: [write: { register: 1, bytes: ["
                        + "0, ".repeat(size - 1) + "] }] } }");
    }

    private static String registers(int count, String fields) {
        return extending("BT815") + "registers:\n"
                + lines(count, i -> " REG_X" + i + ": { address: " + (0x3F0000 + 4 * i) + ", bits: 8" + fields + " }");
    }

    private static String extending(String controller) {
        return "format: 1\ncontroller: C\nextends: " + controller + "\n";
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
    }

    private static void assertLimit(int most, IntFunction<String> spec) {
        assertThat(errors(spec.apply(most))).isEmpty();
        assertRefused(spec.apply(most + 1), most);
    }

    private static LoadResult chain(Path folder, String filling) throws IOException {
        for (int i = 0; i < 16; i++) {
            Files.writeString(
                    folder.resolve("M" + i + ".yaml"),
                    MODULE + (i == 0 ? "" : "extends: M" + (i - 1) + "\n") + filling);
        }
        return new SpecLoader().load("M15.yaml", folder);
    }

    private static void assertRefused(String spec, int most) {
        assertRefused(Specs.load(spec), most);
    }

    private static void assertRefused(LoadResult result, int most) {
        List<Diagnostic> errors = errors(result);
        assertThat(errors).hasSize(1);
        assertThat(errors.get(0).code()).isEqualTo(Code.TOO_LARGE);
        assertThat(errors.get(0).message()).containsMatch("(than|limit is) " + most + "\\b");
    }

    private static List<Diagnostic> errors(String spec) {
        return errors(Specs.load(spec));
    }

    private static List<Diagnostic> errors(LoadResult result) {
        return result.diagnostics().stream().filter(Diagnostic::isError).toList();
    }
}
