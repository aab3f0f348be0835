package dev.panelgen.spec;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads, resolves and checks specs. A fault in a spec is always a finding and never an exception. A loader remembers
 * the controllers that it has read, so use a new one for each build, and on one thread.
 */
public final class SpecLoader {
    private final Controllers controllers = new Controllers();

    /** Starts with no controller read. */
    public SpecLoader() {}

    /** {@return the result for a catalogue name, or for the path of a spec from a folder} */
    public LoadResult load(String nameOrPath, Path baseDirectory) {
        Findings findings = new Findings();
        return find(nameOrPath, baseDirectory, Kind.MODULE, findings)
                .map(this::load)
                .orElseGet(() -> new LoadResult(Optional.empty(), findings.sorted()));
    }

    /** {@return the controller with a catalogue name, or at a path from a folder} */
    public ControllerResult loadController(String nameOrPath, Path baseDirectory) {
        Findings findings = new Findings();
        Optional<SpecTree> tree = find(nameOrPath, baseDirectory, Kind.CONTROLLER, findings)
                .flatMap(file -> SpecTree.read(file, findings));
        if (tree.isPresent() && tree.get().kind() == Kind.CONTROLLER) {
            Controllers.Loaded loaded = Controllers.read(tree.get(), findings);
            boolean sound = loaded.diagnostics().stream().noneMatch(Diagnostic::isError);
            return new ControllerResult(loaded.controller().filter(controller -> sound), loaded.diagnostics());
        }
        tree.ifPresent(module -> findings.add(
                module.root().position(),
                Code.BAD_VALUE,
                "'" + nameOrPath + "' is a module, not a controller",
                Spelling.choices(Catalogue.controllers())));
        return new ControllerResult(Optional.empty(), findings.sorted());
    }

    private static Optional<SpecFile> find(String nameOrPath, Path baseDirectory, Kind wanted, Findings findings) {
        Optional<SpecFile> listed = Catalogue.module(nameOrPath).or(() -> Catalogue.controller(nameOrPath));
        if (listed.isPresent()) {
            return listed;
        }
        try {
            Path path = baseDirectory.resolve(nameOrPath);
            if (SpecFile.isSpecName(nameOrPath) || Files.isRegularFile(path)) {
                return Optional.of(SpecFile.of(path));
            }
            findings.add(Diagnostic.nowhere(
                    Code.UNKNOWN_NAME,
                    "'" + nameOrPath + "' is neither a " + wanted.key()
                            + " of the catalogue nor the path of a .yaml file",
                    Spelling.advice(
                            nameOrPath, wanted == Kind.MODULE ? Catalogue.modules() : Catalogue.controllers())));
        } catch (InvalidPathException e) {
            findings.add(Diagnostic.nowhere(
                    Code.UNREADABLE_FILE,
                    "'" + nameOrPath + "' is not a path here: " + e.getReason(),
                    "check its characters, and that the locale can spell them, as LC_ALL=C.UTF-8 can"));
        }
        return Optional.empty();
    }

    /** {@return the result for a module's or a controller's spec} */
    public LoadResult load(SpecFile file) {
        Findings findings = new Findings();

        Optional<SpecTree> tree = SpecTree.read(file, findings);
        if (tree.isEmpty()) {
            return new LoadResult(Optional.empty(), findings.sorted());
        }
        if (tree.get().kind() == Kind.CONTROLLER) {
            Controllers.Loaded loaded = Controllers.read(tree.get(), findings);
            return new LoadResult(Optional.empty(), loaded.diagnostics());
        }
        return new ModuleLoad(tree.get(), controllers, findings).result();
    }
}
