package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.panelgen.emit.devicetree.DeviceTree;
import dev.panelgen.emit.html.ModulePage;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.tools.ToolProvider;

/** All that the emitters make of a module. */
final class Outputs {
    static final DriverOptions OPTIONS = new DriverOptions("demo", Optional.empty());

    private Outputs() {}

    /** The driver, the checker, the page, and the device tree or its refusal, by file name. */
    static Map<String, String> of(ModuleSpec module) {
        Map<String, String> files = new TreeMap<>();
        Drivers.emit(module, OPTIONS).forEach(file -> files.put(file.path(), file.content()));
        GeneratedFile page = ModulePage.of(module);
        files.put(page.path(), page.content());
        try {
            DeviceTree.of(module).files().forEach((name, bytes) -> files.put(name, new String(bytes, ISO_8859_1)));
        } catch (GenerationException refusal) {
            files.put("no device tree", refusal.getMessage());
        }
        return files;
    }

    static ModuleSpec load(String module, Path folder) {
        LoadResult result = new SpecLoader().load(module, folder);
        return result.module()
                .orElseThrow(() -> new AssertionError(result.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .limit(10)
                        .map(Diagnostic::render)
                        .collect(joining("\n"))));
    }

    /** Writes sources into a folder and compiles them there, with the debugging tables that Maven asks for and no warning. */
    static void assertCompileTo(Path folder, List<GeneratedFile> files) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-g",
                "-parameters",
                "-encoding",
                "US-ASCII",
                "-Xlint:all,-path",
                "-Xdoclint:all,-missing",
                "-cp",
                System.getProperty("java.class.path")));
        for (GeneratedFile file : files) {
            Path path = folder.resolve(file.path());
            Files.createDirectories(path.getParent());
            arguments.add(Files.writeString(path, file.content()).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(messages.toString(UTF_8)).isEmpty();
    }
}
