package dev.panelgen.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.panelgen.GenerateDriver;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.SpecLoader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateDriverProcessorTest {
    private static final String CATALOGUED = "@GenerateDriver(\"WF24LTYAJDNN0\")";

    @TempDir
    Path resources;

    @Test
    void writesThePipelinesBytesWithNoWarning() throws Exception {
        Compilation compilation = compile(
                source("Kiosk", "@GenerateDriver(value = \"WF24LTYAJDNN0\", spiClock = \"8 MHz\")"),
                source("Twin", "@GenerateDriver(value = \"WF24LTYAJDNN0\", spiClock = \"8000 kHz\")"));
        assertThat(compilation).succeededWithoutWarnings();
        var module = new SpecLoader().load("WF24LTYAJDNN0", resources).module().orElseThrow();
        List<GeneratedFile> expected = new DriverSet().add(module, "app", "8 MHz");
        assertThat(compilation.generatedSourceFiles()).hasSize(expected.size());
        for (GeneratedFile file : expected) {
            try (InputStream written = compilation
                    .generatedFile(StandardLocation.SOURCE_OUTPUT, file.path())
                    .orElseThrow()
                    .openInputStream()) {
                assertThat(written.readAllBytes()).isEqualTo(file.content().getBytes(UTF_8));
            }
        }
    }

    @Test
    void findsASpecAndItsNeighbourOnTheClassPathForAPackage() throws Exception {
        resource("displays/own.yaml", "format: 1\nmodule: OWN\nextends: ../base/base.yaml\n");
        resource("base/base.yaml", "format: 1\nmodule: BASE\nextends: WF24LTYAJDNN0\n");
        Compilation compilation = compile(JavaFileObjects.forSourceString(
                "app.package-info", "@dev.panelgen.GenerateDriver(\"./displays/own.yaml\") package app;"));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation).generatedSourceFile("app.OWN");
    }

    @Test
    void theOptionsFolderComesFirst() throws Exception {
        resource("own.yaml", "format: 1\nmodule: LOSER\nextends: WF24LTYAJDNN0\n");
        resource("chosen/own.yaml", "format: 1\nmodule: WINNER\nextends: WF24LTYAJDNN0\n");
        Compilation compilation = compiler()
                .withOptions("-proc:only", "-Apanelgen.specDirectory=" + resources.resolve("chosen"))
                .compile(source("Kiosk", "@GenerateDriver(\"own.yaml\")"));
        assertThat(compilation).generatedSourceFile("app.WINNER");
    }

    @Test
    void aFindingLandsOnItsAnnotationWithTheYamlPosition() throws Exception {
        resource("displays/bad.yaml", "format: 1\nmodule: BAD\nextends: WF24LTYAJDNN0\nvendro: Acme\n");
        JavaFileObject kiosk = source("Kiosk", "@GenerateDriver(\"displays/bad.yaml\")");
        Compilation compilation = compile(source("Sound", CATALOGUED), kiosk);
        assertThat(compilation).hadErrorCount(1);
        assertThat(compilation)
                .hadErrorContaining("displays/bad.yaml:4:1: error [")
                .inFile(kiosk)
                .onLine(3);
    }

    @Test
    void aMissingSpecListsEveryPlaceTried() {
        assertThat(error("@GenerateDriver(\"gone.yaml\")"))
                .containsMatch("(?s)cannot find gone.yaml.*CLASS_OUTPUT.*CLASS_PATH.*SOURCE_PATH.*-Apanelgen");
    }

    @Test
    void aMisspeltNameGetsASuggestion() {
        assertThat(error("@GenerateDriver(\"WF24LTYAJDNNO\")")).contains("WF24LTYAJDNN0");
    }

    @Test
    void aClockAboveTheRatingIsRefused() {
        // The ILI9341's serial write cycle is at least 100 ns.
        assertThat(error("@GenerateDriver(value = \"WF24LTYAJDNN0\", spiClock = \"10.1 MHz\")"))
                .contains("[spi-clock] spiClock 10.1 MHz is above the 10 MHz");
    }

    @Test
    void aClockAboveAnEveModulesRatingIsRefused() {
        assertThat(error("@GenerateDriver(value = \"WF50FSYBGDSGA\", spiClock = \"30.01 MHz\")"))
                .contains(
                        "above the 30 MHz that WF50FSYBGDSGA is rated for on spi: Max bus speed is 30.01 MHz, above its maximum of 30 MHz (WF50FSYBGDSGA datasheet, section 9.2)");
    }

    @Test
    void theErrorGivesTheWaiverThatLiftsIt() {
        String fast = "@GenerateDriver(value = \"WF24LTYAJDNN0\", spiClock = \"32 MHz\"";
        assertThat(error(fast + ")")).contains("waive = \"twc: your reason\"");
        assertThat(error(fast + ", waive = \"twc: \")")).contains("needs a reason");
        assertThat(error(fast + ", waive = \"tcw: typo\")")).contains("no limit 'tcw' to waive; it has twc,");
        assertThat(error(fast + ", waive = \"twrh: only a half\")")).contains("twc is 31.25 ns");
        Compilation compilation = compile(source("Kiosk", fast + ", waive = \"twc: short wires\")"));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation)
                .generatedSourceFile("app.WF24LTYAJDNN0")
                .contentsAsUtf8String()
                .contains("waive(\"twc\", \"short wires\")");
    }

    @Test
    void aNoteIsNoWarning() throws Exception {
        resource("own.yaml", """
        format: 1
        module: OWN
        extends: WF24LTYAJDNN0
        timing:
          i2c:
            limits:
              fSCL: { is: i2c.clock, max: 400, unit: kHz }
              tHD;STA: { is: i2c.start-hold, min: 4.0, unit: us }
              tBUF: { is: i2c.bus-free, min: 4.7, unit: us }
        """);
        Compilation compilation = compile(source("Kiosk", "@GenerateDriver(\"own.yaml\")"));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation).hadNoteContaining("[slow-i2c-times]");
    }

    @Test
    void aClockNeedsAUnit() {
        assertThat(error("@GenerateDriver(value = \"WF24LTYAJDNN0\", spiClock = \"8\")"))
                .startsWith("[spi-clock] spiClock: ");
    }

    @Test
    void twoClocksForOneModuleClash() {
        assertThat(error(CATALOGUED + "@GenerateDriver(value = \"WF24LTYAJDNN0\", spiClock = \"1 MHz\")"))
                .contains("spiClock 1 MHz) give two different files named app/WF24LTYAJDNN0.java");
    }

    @Test
    void namesThatDifferOnlyByCaseClash() throws Exception {
        resource("a.yaml", "format: 1\nmodule: Own\nextends: WF24LTYAJDNN0\n");
        resource("b.yaml", "format: 1\nmodule: OWN\nextends: WF24LTYAJDNN0\n");
        assertThat(error("@GenerateDriver(\"a.yaml\") @GenerateDriver(\"b.yaml\")"))
                .containsMatch("a.yaml:2:9.*b.yaml:2:9.*differ only by case");
    }

    @Test
    void aClassOfTheUsersIsNotReplaced() {
        assertThat(compile(source("WF24LTYAJDNN0", CATALOGUED))).hadErrorContaining("app.WF24LTYAJDNN0 exists already");
    }

    @Test
    void servesTheUnnamedPackage() {
        assertThat(compile(JavaFileObjects.forSourceString(
                        "Kiosk", "@dev.panelgen.GenerateDriver(\"WF24LTYAJDNN0\") class Kiosk {}")))
                .generatedSourceFile("WF24LTYAJDNN0");
    }

    private String error(String annotations) {
        Compilation compilation = compile(source("Kiosk", annotations));
        assertThat(compilation).hadErrorCount(1);
        return compilation.errors().get(0).getMessage(null);
    }

    private Compilation compile(JavaFileObject... sources) {
        return compiler().withOptions("-Xlint:all").compile(sources);
    }

    /** A user's class path: the runtime and the resources, with no JSpecify. */
    private Compiler compiler() {
        URI runtime = URI.create(GenerateDriver.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString());
        return Compiler.javac()
                .withProcessors(new GenerateDriverProcessor())
                .withClasspath(List.of(new File(runtime), resources.toFile()));
    }

    private void resource(String path, String text) throws IOException {
        Files.createDirectories(resources.resolve(path).getParent());
        Files.writeString(resources.resolve(path), text);
    }

    private static JavaFileObject source(String name, String annotations) {
        return JavaFileObjects.forSourceLines(
                "app." + name,
                "package app;",
                "import dev.panelgen.GenerateDriver;",
                annotations,
                "class " + name + " {}");
    }
}
