package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reads specs. */
abstract class SpecMojo extends PanelgenMojo {
    private static final String DEFAULT_SPEC_DIRECTORY = "src/main/panelgen";

    /** A module: its name in the catalogue, or the path of its YAML file. */
    @Parameter(property = "panelgen.module")
    @Nullable
    String module;

    /** The project's modules, beside those in <code>specDirectory</code>: catalogue names or paths. */
    @Parameter(property = "panelgen.modules")
    List<String> modules = List.of();

    /** The folder of the project's own specs. The default is <code>src/main/panelgen</code>. */
    @Parameter(property = "panelgen.specDirectory")
    @Nullable
    File specDirectory;

    @Override
    boolean runsOnce() {
        return module != null;
    }

    /** The specs that the POM names and those in the spec directory, and {@code module} too. */
    final Specs allSpecs() throws GenerationException, IOException {
        Specs specs = new Specs(baseDirectory());
        if (module != null) {
            specs.addNamed(module);
        }
        for (String name : modules) {
            // An empty element, or a comma too many.
            if (name != null && !name.isBlank()) {
                specs.addNamed(name);
            }
        }
        Path folder = resolve(specDirectory == null ? new File(DEFAULT_SPEC_DIRECTORY) : specDirectory);
        if (Files.isDirectory(folder)) {
            specs.addFolder(folder);
        } else if (specDirectory != null) {
            throw new GenerationException(Failure.NO_SPECS, "specDirectory " + folder + " is not a folder.");
        }
        if (specs.isEmpty() && !isParentInBuild()) {
            throw new GenerationException(
                    Failure.NO_SPECS,
                    "no module is named, and there is no spec in " + folder + ". Give a catalogue name or a path with"
                            + " -Dpanelgen.module=... or in <modules>. The goal 'list' shows the catalogue.");
        }
        return specs;
    }

    /** A parent holds settings for the projects below it, and need have no specs itself. */
    private boolean isParentInBuild() {
        return !project.getModules().isEmpty() && session.getProjects().size() > 1;
    }

    /** Only {@code module} where it is given, else all. */
    final Specs chosenSpecs() throws GenerationException, IOException {
        if (module == null) {
            return allSpecs();
        }
        Specs specs = new Specs(baseDirectory());
        specs.addNamed(module);
        return specs;
    }

    /** As {@link #chosenSpecs}, but the whole catalogue where nothing names or holds a spec. */
    final Specs chosenSpecsOrCatalogue() throws GenerationException, IOException {
        Path folder = resolve(new File(DEFAULT_SPEC_DIRECTORY));
        boolean hasOwn = Files.isDirectory(folder) && !Specs.filesIn(folder).isEmpty();
        if (module != null || !modules.isEmpty() || specDirectory != null || hasOwn || isParentInBuild()) {
            return chosenSpecs();
        }
        Specs specs = new Specs(baseDirectory());
        Catalogue.modules().forEach(specs::addNamed);
        return specs;
    }

    /** {@code module}, or else the project's only one. */
    final ModuleSpec chosenModule() throws GenerationException, IOException {
        List<ModuleSpec> found = chosenSpecs().modules(PanelgenMojo::print);
        if (found.size() != 1) {
            String names = found.stream().map(ModuleSpec::name).collect(Collectors.joining(", "));
            throw new GenerationException(
                    Failure.WHICH_MODULE,
                    "this goal works on one module, and the project has " + (found.isEmpty() ? "none" : names)
                            + ". Give a catalogue name or a path with -Dpanelgen.module=...");
        }
        return found.get(0);
    }
}
