package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.Rotation;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.listing.ImportedInit;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.TouchController;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthoringTest {
    @TempDir
    Path folder;

    static List<String> displayControllers() {
        return Catalogue.controllers().stream()
                .filter(name -> !(chip(name) instanceof TouchController))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("displayControllers")
    void aStarterValidatesAndSimulates(String controller) throws Exception {
        Path file = NewMojo.write(folder, "AB240-X", chip(controller), controller);
        LoadResult result = new SpecLoader().load(file.toString(), folder);
        assertThat(result.diagnostics()).isEmpty();
        assertThat(Files.readString(file)).startsWith("# yaml-language-server: $schema=panelgen.schema.json\n");
        assertThat(Files.readString(folder.resolve("panelgen.schema.json"))).contains("\"$schema\"");

        ModuleSpec spec = result.module().orElseThrow();
        Simulation simulation = Simulation.of(
                spec,
                CompiledDrivers.compile(new DriverSet().add(spec, "p", ""), "p"),
                spec.interfaces().get(0));
        simulation.run(Rotation.DEGREES_0, display -> display.fill(0, 0, 1, 1, 0xFF0000));
        assertThat(simulation.module().screen().getRGB(0, 0)).isEqualTo(0xFFFF0000);
    }

    @Test
    void aStarterFollowsAControllerGivenByPath() throws Exception {
        Files.writeString(folder.resolve("own.yaml"), """
                format: 1
                controller: OWN
                extends: ILI9341V
                memory: { width: 128, height: 160 }
                waits: { slow: { after: SLPOUT, min: 333 ms } }
                """);
        Controller own =
                new SpecLoader().loadController("own.yaml", folder).controller().orElseThrow();
        Path file = NewMojo.write(folder.resolve("specs"), "M", own, "../own.yaml");
        assertThat(new SpecLoader().load(file.toString(), folder).diagnostics()).isEmpty();
        assertThat(Files.readString(file)).containsMatch("(?s)width: 128, height: 160.*wait: 333 ms");
    }

    @Test
    void aSpecIsNeverReplaced() throws Exception {
        Path mine = Files.writeString(folder.resolve("M.yaml"), "mine");
        assertThat(assertThrows(GenerationException.class, () -> NewMojo.write(folder, "M", chip("BT815"), "BT815")))
                .hasMessageThat()
                .contains("[file-clash]");
        assertThat(Files.readString(mine)).isEqualTo("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../M", "M.yaml", "bt815", ""})
    void aNameThatCannotServeIsRefused(String name) {
        assertThat(assertThrows(GenerationException.class, () -> NewMojo.write(folder, name, chip("BT815"), "BT815")))
                .hasMessageThat()
                .contains("[bad-parameter]");
        assertThat(folder.toFile().list()).isEmpty();
    }

    @Test
    void anImportReplacesOnlyItsOwnFile() throws Exception {
        Path file = folder.resolve("init.yaml");
        ImportInitMojo.write(file, ImportedInit.FIRST_WORDS + " first");
        ImportInitMojo.write(file, ImportedInit.FIRST_WORDS + " second");
        assertThat(Files.readString(file)).endsWith("second");

        Files.writeString(file, "mine");
        assertThrows(GenerationException.class, () -> ImportInitMojo.write(file, ImportedInit.FIRST_WORDS));
        assertThat(Files.readString(file)).isEqualTo("mine");
    }

    private static Controller chip(String name) {
        return new SpecLoader().loadController(name, Path.of("")).controller().orElseThrow();
    }
}
