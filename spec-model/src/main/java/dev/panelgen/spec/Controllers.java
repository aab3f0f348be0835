package dev.panelgen.spec;

import dev.panelgen.spec.consistency.TableChecks;
import dev.panelgen.spec.dcs.DcsControllerFormat;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.eve.EveControllerFormat;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.part.ControllerFile;
import dev.panelgen.spec.part.Errata;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.touch.TouchControllerFormat;
import dev.panelgen.spec.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Loads each controller's file once, however many modules name it. */
final class Controllers {
    static final Map<String, Shape<? extends ControllerFile<? extends Controller>>> PROTOCOLS = Map.of(
            "dcs",
            DcsControllerFormat.FILE,
            "eve",
            EveControllerFormat.FILE,
            TouchControllerFormat.PROTOCOL,
            TouchControllerFormat.FILE);

    private final Map<String, Loaded> loaded = new HashMap<>();

    /** The controller is present if a module can be checked against it, which it may be despite errors. */
    record Loaded(Optional<Controller> controller, List<Diagnostic> diagnostics) {}

    Loaded load(SpecFile file) {
        return loaded.computeIfAbsent(file.name(), name -> {
            Findings findings = new Findings();

            return SpecTree.read(file, findings)
                    .map(tree -> read(tree, findings))
                    .orElseGet(() -> new Loaded(Optional.empty(), findings.sorted()));
        });
    }

    static Loaded read(SpecTree tree, Findings findings) {
        Optional<Node.Scalar> protocol = tree.root().scalar("protocol");
        var shape = protocol.map(name -> PROTOCOLS.get(name.text()));
        if (shape.isEmpty()) {
            TreeSet<String> known = new TreeSet<>(PROTOCOLS.keySet());
            findings.add(protocol.map(name -> Diagnostic.at(
                            name.position(),
                            Code.UNKNOWN_NAME,
                            "unknown protocol '" + name.text() + "'",
                            Spelling.advice(name.text(), known)))
                    .orElseGet(() -> Diagnostic.at(
                            tree.root().position(),
                            Code.MISSING_KEY,
                            "this is read as a controller's spec, and has no 'protocol'",
                            "add 'protocol' and " + Spelling.choices(known))));
            return new Loaded(Optional.empty(), findings.sorted());
        }
        ControllerFile<? extends Controller> file = tree.readAs(shape.get(), findings);
        file.controller().ifPresent(controller -> TableChecks.check(controller.timing(), findings));
        return new Loaded(file.controller().map(Controller.class::cast), Errata.apply(file.part(), findings));
    }
}
