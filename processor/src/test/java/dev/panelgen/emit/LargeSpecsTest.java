package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the limits allow stays within the size of a Java method. */
class LargeSpecsTest {
    @TempDir
    Path folder;

    @Test
    void manyRegistersAndTheLargestTableAndTouchSequenceCompile() throws IOException {
        Files.writeString(
                folder.resolve("WIDE.yaml"),
                "format: 1\ncontroller: WIDE\nextends: BT815\nregisters:\n"
                        + lines(
                                2_350,
                                i -> " REG_X" + i + ": { address: " + (0x3F0000 + 4 * i) + ", bits: 32, access: r }")
                        + "timing:\n long:\n  limits:\n"
                        + lines(
                                250,
                                i -> "   t" + i + ": { is: spi.period, min: 1.5, unit: ns, section: s" + i + " }"));
        Files.writeString(
                folder.resolve("ILI2130.yaml"),
                "format: 1\ncontroller: LONG\nextends: ILI2130\nsequences:\n wake:\n  steps:\n"
                        + lines(2_000, i -> "  - write: { register: 0xE0 }"));
        Files.writeString(
                folder.resolve("module.yaml"), "format: 1\nmodule: LARGE\nextends: WF43WTYBEDSG0\ncontroller: WIDE\n");
        List<GeneratedFile> files = DriversTest.emit("module.yaml", folder, Outputs.OPTIONS);
        assertThat(files.stream().map(GeneratedFile::path).toList())
                .containsAtLeast("demo/WIDERegisters.java", "demo/LONG.java");
        assertThat(DriversTest.compile(files)).succeededWithoutWarnings();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
    }
}
