package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.capture.Capture;
import dev.panelgen.diff.SpecDiff;
import dev.panelgen.display.Rotation;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.Drivers;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.devicetree.DeviceTree;
import dev.panelgen.emit.html.ModulePage;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.spec.timing.Checkers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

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
        assertThat(DRIVERS.files().get(0).content()).contains(".MADCTL_U000A_L_END_Q_Q_SCRIPT_X_S, ");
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
            if (!(module instanceof RgbModule)) {
                assertThat(Capture.of(vcd).check(Checkers.of(module)).toString())
                        .contains("PASS");
            }

            GeneratedFile transcript =
                    Simulation.initTranscript(module, compiled).get(0);
            assertThat(transcript.path()).matches("p/" + PLAIN_FILE_NAME);
            assertThat(transcript.content()).doesNotContain("\n#second");
        }
    }

    @Test
    void sigrokReadsAWaveform() throws Exception {
        ModuleSpec module = MODULES.get("WF24LTYAJDNN0");
        Simulation simulation = Simulation.of(
                module,
                CompiledDrivers.compile(Drivers.emit(module, new DriverOptions("p", Optional.empty())), "p"),
                HostInterface.SPI_4WIRE);
        Waveform waveform = simulation.module().recordWaveform();
        simulation.run(Rotation.DEGREES_0, display -> {});
        Path vcd = folder.resolve("sigrok.vcd");
        waveform.save(vcd);
        assertThat(run("sigrok-cli", "-I", "vcd:compress=10", "-i", vcd.toString(), "--show"))
                .contains("SCK: logic");
    }

    @Test
    void deviceTreesCompile() throws Exception {
        for (ModuleSpec module : MODULES.values()) {
            for (Map.Entry<String, byte[]> file : DeviceTree.of(module).files().entrySet()) {
                assertThat(file.getKey()).matches(PLAIN_FILE_NAME);
                if (file.getKey().endsWith(".dts")) {
                    Path source = Files.write(folder.resolve(file.getKey()), file.getValue());
                    assertThat(Files.readString(source)).contains(OddText.CHINESE);
                    assertThat(run("dtc", "-@", "-o", source + ".dtbo", source.toString()))
                            .isEmpty();
                } else if (file.getKey().endsWith(".txt")) {
                    assertThat(new String(file.getValue(), UTF_8)).doesNotContain("\n#second");
                }
            }
        }
    }

    @Test
    void htmlAndItsSvgAreWellFormedAndShowTheText() throws Exception {
        for (ModuleSpec module : MODULES.values()) {
            GeneratedFile page = ModulePage.of(module);
            assertThat(page.path()).matches(PLAIN_FILE_NAME);
            Document body = xml(page.content()
                    .substring(page.content().indexOf("<body>"), page.content().indexOf("</html>")));
            assertThat(body.getElementsByTagName("script").getLength()).isEqualTo(0);
            assertThat(texts(body, "h1")).containsExactly(module.name());
            assertThat(texts(body, "code")).contains("GND" + OddText.NAME);
            assertThat(texts(body, "tspan").get(0)).contains("/../../ */ \\u000a");
        }
    }

    @Test
    void markdownShowsTheText() throws Exception {
        for (Map.Entry<String, ModuleSpec> module : MODULES.entrySet()) {
            String markdown = SpecDiff.between(
                            new SpecDiff.Version("plain", load(module.getKey())),
                            new SpecDiff.Version("odd", module.getValue()))
                    .markdown();
            List<Extension> tables = List.of(TablesExtension.create());
            Document shown = xml("<body>"
                    + HtmlRenderer.builder()
                            .extensions(tables)
                            .build()
                            .render(Parser.builder().extensions(tables).build().parse(markdown))
                    + "</body>");
            for (String markup : List.of("script", "code", "em", "a", "h1")) {
                assertWithMessage(markup).that(texts(shown, markup)).isEmpty();
            }
            assertThat(texts(shown, "p")).hasSize(1);
            assertThat(texts(shown, "td").stream()
                            .map(cell -> cell.replace("\u200B", ""))
                            .toList())
                    .contains(module.getValue().name());
        }
    }

    private static Document xml(String text) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(text)));
    }

    private static List<String> texts(Document document, String tag) {
        NodeList elements = document.getElementsByTagName(tag);
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> elements.item(i).getTextContent())
                .toList();
    }

    private static ModuleSpec load(String name) {
        LoadResult result = new SpecLoader().load(name, folder);
        return result.module()
                .orElseThrow(() -> new AssertionError(result.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::render)
                        .toList()));
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
        return output;
    }
}
