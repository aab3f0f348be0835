package dev.panelgen.spec;

import dev.panelgen.spec.consistency.TableChecks;
import dev.panelgen.spec.dcs.DcsResolver;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One module on its way through the checks, with the chips that it names. */
final class ModuleLoad {
    private final SpecTree tree;
    private final Findings findings;
    private final Controllers controllers;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    ModuleLoad(SpecTree tree, Controllers controllers, Findings findings) {
        this.tree = tree;
        this.findings = findings;
        this.controllers = controllers;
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
        return new LoadResult(module, List.copyOf(diagnostics));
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
        return DcsResolver.resolve(file, (DcsController) controller, findings).map(ModuleSpec.class::cast);
    }
}
