package dev.panelgen.spec;

import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.Controller;
import java.util.List;
import java.util.Optional;

/**
 * What came of loading a controller alone.
 *
 * @param controller empty if there is an error
 * @param diagnostics every finding
 */
public record ControllerResult(Optional<Controller> controller, List<Diagnostic> diagnostics) {}
