package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.panelgen.diff.SpecDiff;
import dev.panelgen.display.Rotation;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.devicetree.DeviceTree;
import dev.panelgen.emit.html.ModulePage;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts a module of each family, with {@link OddText} in its names and notes, through every kind of output. */
class TextStaysTextTest {
    private static final String PLAIN_FILE_NAME = "\\w[\\w.-]*";
    private static final Map<String, ModuleSpec> MODULES = new LinkedHashMap<>();
    private static final DriverSet DRIVERS = new DriverSet();

    @TempDir
    static Path folder;

    @BeforeAll
    static void spoilAModuleOfEachFamily() throws Exception {
        for (String part : List.of("WF24LTYAJDNN0", "WF50FSYBGDSGA", "WF43HSIAEDNGB")) {
            MODULES.put(part, load(new OddText(folder).copy("module", part)));
            DRIVERS.add(MODULES.get(part), "p", "");
        }
    }

    @Test
    void driversAndBenchmarksCompileCleanlyAndShowTheText() throws Exception {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-Xlint:all,-path",
                "-Xdoclint:all,-missing",
                "-encoding",
                "US-ASCII",
                "-d",
                folder.resolve("classes").toString()));
        DriverSet sources = new DriverSet();
        sources.add(DRIVERS.files(), "the drivers");
        for (ModuleSpec module : MODULES.values()) {
            sources.addBenchmark(module, "p");
        }
        for (GeneratedFile file : sources.files()) {
            assertThat(file.path()).matches("p/" + PLAIN_FILE_NAME);
            OutputFile.write(folder.resolve(file.path()), file.content());
            arguments.add(folder.resolve(file.path()).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(messages.toString(UTF_8)).isEmpty();
        assertThat(DRIVERS.files().get(0).content()).contains("&lt;script&gt;");
        assertThat(DRIVERS.files().get(0).content()).contains("&#x6DB2;&#x6676;");
    }

    @Test
    void aDriverKeepsItsNameAndItsRecordingsStayReadable() throws Exception {
        CompiledDrivers compiled = CompiledDrivers.compile(DRIVERS.files(), "p");
        for (ModuleSpec module : MODULES.values()) {
            Simulation simulation =
                    Simulation.of(module, compiled, module.interfaces().get(0));
            Waveform waveform = simulation.module().recordWaveform();
            simulation.run(
                    Rotation.DEGREES_0, display -> assertThat(display.name()).endsWith(OddText.NAME));
            Path vcd = folder.resolve("wire.vcd");
            waveform.save(vcd);
            String header = Files.readString(vcd).split("\\$enddefinitions", 2)[0];
            assertThat(header).containsMatch("\n\\$scope module \\w+ \\$end\n");
            assertThat(header.lines()
                            .filter(line -> !line.matches("\\$\\w+ .*\\$end"))
                            .toList())
                    .isEmpty();
            assertThat(header).doesNotContain("<script");

            GeneratedFile transcript =
                    Simulation.initTranscript(module, compiled).get(0);
            assertThat(transcript.path()).matches("p/" + PLAIN_FILE_NAME);
            assertThat(transcript.content()).doesNotContain("\n#second");
        }
    }

    @Test
    void deviceTreesCompile() throws Exception {
        for (ModuleSpec module : MODULES.values()) {
            for (Map.Entry<String, byte[]> file : DeviceTree.of(module).files().entrySet()) {
                assertThat(file.getKey()).matches(PLAIN_FILE_NAME);
                if (file.getKey().endsWith(".dts")) {
                    assertThat(dtc(Files.write(folder.resolve(file.getKey()), file.getValue())))
                            .isEmpty();
                } else if (file.getKey().endsWith(".txt")) {
                    assertThat(new String(file.getValue(), UTF_8)).doesNotContain("\n#second");
                }
            }
        }
    }

    @Test
    void htmlShowsTheText() {
        for (ModuleSpec module : MODULES.values()) {
            GeneratedFile page = ModulePage.of(module);
            assertThat(page.path()).matches(PLAIN_FILE_NAME);
            assertThat(page.content()).doesNotContain("<script");
            assertThat(page.content()).contains("&lt;script&gt; {@x %s " + OddText.CHINESE);
        }
    }

    @Test
    void markdownShowsTheText() throws Exception {
        for (Map.Entry<String, ModuleSpec> module : MODULES.entrySet()) {
            String markdown = SpecDiff.between(
                            new SpecDiff.Version("plain", load(module.getKey())),
                            new SpecDiff.Version("odd", module.getValue()))
                    .markdown();
            assertThat(markdown).doesNotContainMatch("(?<!\\\\)<script|\n#second");
            assertThat(markdown).contains(OddText.CHINESE);
        }
    }

    private static ModuleSpec load(String name) {
        LoadResult result = new SpecLoader().load(name, folder);
        return result.module().orElseThrow(() -> new AssertionError(result.diagnostics()));
    }

    private static String dtc(Path source) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder("dtc", "-@", "-o", source + ".dtbo", source.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("dtc is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
        return output;
    }
}
