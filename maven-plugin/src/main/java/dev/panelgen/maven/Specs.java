package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The specs of one run. All are read before any is judged, so that one run shows every finding. */
final class Specs {
    private final SpecLoader loader = new SpecLoader();
    private final Path baseDirectory;

    /** By their text: a controller's findings come again with each module that uses it. */
    private final Map<String, Diagnostic> findings = new LinkedHashMap<>();

    /** By their place: a file may be named and also lie in the spec directory. */
    private final Map<String, ModuleSpec> modules = new LinkedHashMap<>();

    private final List<String> namedControllers = new ArrayList<>();
    private boolean empty = true;

    Specs(Path baseDirectory) {
        this.baseDirectory = baseDirectory;
    }

    /** The YAML files below a folder, in an order that is the same everywhere. Editors' hidden files are left out. */
    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> SpecFile.isSpecName(file.getFileName().toString()))
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(
                            file -> SpecFile.of(file).name().replace('\\', '/')))
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    void addNamed(String nameOrPath) {
        LoadResult result = loader.load(nameOrPath.strip(), baseDirectory);
        if (result.module().isEmpty()) {
            namedControllers.add(nameOrPath);
        }
        add(result);
    }

    void addFolder(Path folder) throws IOException {
        for (Path file : filesIn(folder)) {
            add(loader.load(SpecFile.of(file)));
        }
    }

    private void add(LoadResult result) {
        empty = false;
        result.diagnostics().forEach(finding -> findings.putIfAbsent(finding.render(), finding));
        result.module()
                .ifPresent(module ->
                        modules.putIfAbsent(module.datasheet().part().position().toString(), module));
    }

    boolean isEmpty() {
        return empty;
    }

    /** Prints every finding, fails if one is an error, and otherwise sums them up. */
    String report(Consumer<String> out) throws GenerationException {
        findings.keySet().forEach(out);
        String summary = Words.tally(findings.values());
        if (findings.values().stream().anyMatch(Diagnostic::isError)) {
            throw new GenerationException(Failure.INVALID_SPEC, summary + ", shown above.");
        }
        return summary;
    }

    /** The modules, once their findings are printed and none is an error. */
    List<ModuleSpec> modules(Consumer<String> out) throws GenerationException {
        report(out);
        if (!namedControllers.isEmpty()) {
            throw GenerationException.notAModule(namedControllers.get(0));
        }
        return List.copyOf(modules.values());
    }
}
