package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
        assertRefused(registers(1_501, ", fields: { a: 0, b: 1, c: 2 }"), 4_500);
        assertRefused(
                registers(1_251, ", fields: { a: { bits: 0, values: { A: 0 } }, b: { bits: 1, values: { A: 0 } } }"),
                2_500);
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

    private static void assertRefused(String spec, int most) {
        List<Diagnostic> errors = errors(spec);
        assertThat(errors).hasSize(1);
        assertThat(errors.get(0).code()).isEqualTo(Code.TOO_LARGE);
        assertThat(errors.get(0).message()).containsMatch("(than|limit is) " + most + "\\b");
    }

    private static List<Diagnostic> errors(String spec) {
        return Specs.load(spec).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
    }
}
