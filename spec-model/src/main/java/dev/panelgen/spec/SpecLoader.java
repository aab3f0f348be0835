package dev.panelgen.spec;

import dev.panelgen.spec.consistency.TableChecks;
import dev.panelgen.spec.dcs.DcsResolver;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.eve.EveResolver;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.part.Errata;
import dev.panelgen.spec.rgb.RgbResolver;
import dev.panelgen.spec.sheet.ModuleFile;
import dev.panelgen.spec.sheet.ModuleFormat;
import dev.panelgen.spec.touch.TouchControllerFormat;
import dev.panelgen.spec.touch.TouchKey;
import dev.panelgen.spec.yaml.Node;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
                .orElseGet(() -> new LoadResult(Optional.empty(), findings.sorted(), List.of()));
    }

    /** {@return the controller with a catalogue name, or at a path from a folder} */
    public ControllerResult loadController(String nameOrPath, Path baseDirectory) {
        Findings findings = new Findings();
        Optional<SpecTree> tree = find(nameOrPath, baseDirectory, Kind.CONTROLLER, findings)
                .flatMap(file -> SpecTree.read(file, new ArrayList<>(), findings));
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
        List<SpecFile> inputs = new ArrayList<>();
        Optional<SpecTree> tree = SpecTree.read(file, inputs, findings);
        if (tree.isEmpty()) {
            return new LoadResult(Optional.empty(), findings.sorted(), List.copyOf(inputs));
        }
        if (tree.get().kind() == Kind.CONTROLLER) {
            Controllers.Loaded loaded = Controllers.read(tree.get(), findings);
            return new LoadResult(Optional.empty(), loaded.diagnostics(), List.copyOf(inputs));
        }
        return new ModuleLoad(tree.get(), findings, inputs).result();
    }

    /** One module on its way through the checks. */
    private final class ModuleLoad {
        private final SpecTree tree;
        private final Findings findings;
        private final List<SpecFile> inputs;
        private final List<Diagnostic> diagnostics = new ArrayList<>();

        ModuleLoad(SpecTree tree, Findings findings, List<SpecFile> inputs) {
            this.tree = tree;
            this.findings = findings;
            this.inputs = inputs;
        }

        LoadResult result() {
            ModuleFile file = withTouch(tree.readAs(ModuleFormat.FILE, findings));
            TableChecks.check(
                    Stream.concat(file.electrical().stream(), file.timing().stream())
                            .toList(),
                    findings);
            Optional<ModuleSpec> module = file.barePanel().isPresent()
                    ? RgbResolver.resolve(file, tree.root(), findings).map(ModuleSpec.class::cast)
                    : withController(file);
            diagnostics.addAll(Errata.apply(file.part(), findings));
            return new LoadResult(module, List.copyOf(diagnostics), List.copyOf(inputs));
        }

        private Optional<ModuleSpec> withController(ModuleFile file) {
            return tree.root()
                    .scalar("controller")
                    .flatMap(name -> controller(name, false))
                    .flatMap(controller -> resolve(file, controller));
        }

        private ModuleFile withTouch(ModuleFile file) {
            if (file.touchKey().isEmpty()) {
                return file;
            }
            TouchKey key = file.touchKey().get();
            Optional<TouchController> chip = controller(
                            new Node.Scalar(
                                    key.controller().value(), key.controller().position()),
                            true)
                    .map(TouchController.class::cast);
            chip.ifPresent(found -> checkClassNames(file, found));
            return chip.flatMap(found ->
                            file.datasheet().map(sheet -> key.resolve(found, sheet, file.connectorsSound(), findings)))
                    .map(file::with)
                    .orElse(file);
        }

        private void checkClassNames(ModuleFile file, Controller controller) {
            Distinct.names(
                    Stream.of(controller.part(), file.part())
                            .filter(part -> !part.name().isEmpty())
                            .toList(),
                    Part::name,
                    Part::position,
                    JavaNames::part,
                    findings);
        }

        private Optional<Controller> controller(Node.Scalar name, boolean forTouch) {
            Optional<Controller> found =
                    Kind.CONTROLLER.find(name, tree.files(), findings).flatMap(this::controller);
            if (found.isPresent() && (found.get() instanceof TouchController) != forTouch) {
                findings.add(
                        name.position(),
                        Code.BAD_VALUE,
                        "'" + name.text() + "' is a "
                                + (forTouch
                                        ? "display controller, not a touch chip"
                                        : "touch chip, not a display controller"),
                        forTouch
                                ? "name a spec whose protocol is " + TouchControllerFormat.PROTOCOL
                                : "name the display's controller here, and add 'touch: { controller: " + name.text()
                                        + " }'");
                return Optional.empty();
            }
            return found;
        }

        private Optional<Controller> controller(SpecFile file) {
            Controllers.Loaded loaded = controllers.load(file);
            inputs.addAll(loaded.inputs());
            diagnostics.addAll(loaded.diagnostics());
            if (loaded.diagnostics().stream().anyMatch(Diagnostic::isError)) {
                findings.noteErrorElsewhere();
            }
            return loaded.controller();
        }

        private Optional<ModuleSpec> resolve(ModuleFile file, Controller controller) {
            checkClassNames(file, controller);
            if (controller instanceof EveController eve) {
                return EveResolver.resolve(file, eve, findings).map(ModuleSpec.class::cast);
            }
            return DcsResolver.resolve(file, (DcsController) controller, findings)
                    .map(ModuleSpec.class::cast);
        }
    }
}
