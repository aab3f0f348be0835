package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.generate.TextDiff;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small change to the specs is a small change to what is generated. */
class SmallDiffTest {
    @TempDir
    Path folder;

    private Map<String, String> output(String... modules) throws Exception {
        SpecLoader loader = new SpecLoader();
        DriverSet drivers = new DriverSet();
        List<ModuleSpec> specs = new ArrayList<>();
        for (String module : modules) {
            ModuleSpec spec = loader.load(module, folder).module().orElseThrow();
            specs.add(spec);
            drivers.add(spec, "p", "");
        }
        CompiledDrivers compiled = CompiledDrivers.compile(drivers.files(), "p");
        for (ModuleSpec spec : specs) {
            drivers.add(Simulation.initTranscript(spec, compiled), spec.name());
        }
        return drivers.files().stream().collect(Collectors.toMap(GeneratedFile::path, GeneratedFile::content));
    }

    @ParameterizedTest
    @CsvSource({
        "WF24LTYAJDNN0, VMCTRL1, 'VMCTRL1: [0x20', 'VMCTRL1: [0x3E', 3E",
        "WF50FSYBGDSGA, REG_SWIZZLE, 'REG_SWIZZLE: 0', 'REG_SWIZZLE: 2', 2"
    })
    void oneInitValueChangesOnlyTheLinesThatHoldIt(String module, String name, String step, String edited, String value)
            throws Exception {
        try (InputStream in = Catalogue.module(module).orElseThrow().open()) {
            String text = new String(in.readAllBytes(), UTF_8);
            Files.writeString(folder.resolve(module + ".yaml"), text.replace(step, edited));
        }
        Map<String, String> before = output(module);
        Map<String, String> after = output(module + ".yaml");
        assertThat(after.keySet()).isEqualTo(before.keySet());
        Map<String, List<String>> changed = new TreeMap<>();
        before.forEach((path, text) -> TextDiff.unified(path, text, after.get(path)).stream()
                .skip(2)
                .filter(line -> line.startsWith("-") || line.startsWith("+"))
                .forEach(line -> changed.computeIfAbsent(path, unused -> new ArrayList<>())
                        .add(line)));
        assertThat(changed.keySet()).containsExactly("p/" + module + ".java", "p/" + module + ".init.txt");
        for (List<String> lines : changed.values()) {
            assertThat(lines).hasSize(2);
            assertThat(lines.get(0)).matches("-.*" + name + ".*");
            assertThat(lines.get(1)).matches("\\+.*" + name + ".*" + value + ".*");
        }
    }

    @Test
    void addingModulesChangesNoFileOfTheOthers() throws Exception {
        Files.writeString(folder.resolve("a.yaml"), "format: 1\nmodule: A\nextends: WF24LTYAJDNN0\n");
        Map<String, String> before = output("WF24LTYAJDNN0", "WF50FSYBGDSGA");
        // Ahead of the others, so that the new modules are the first to ask for the shared controllers.
        Map<String, String> after = output("a.yaml", "WF43WTYBEDSG0", "WF24LTYAJDNN0", "WF50FSYBGDSGA");
        assertThat(after).containsAtLeastEntriesIn(before);
        assertThat(after.keySet()).containsAtLeast("p/A.java", "p/WF43WTYBEDSG0.init.txt");
    }
}
