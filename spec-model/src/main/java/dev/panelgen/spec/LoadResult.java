package dev.panelgen.spec;

import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.ModuleSpec;
import java.util.List;
import java.util.Optional;

/**
 * What came of loading a spec.
 *
 * @param module empty if there is an error, and for a controller's file
 * @param diagnostics every finding, the controller's first
 */
public record LoadResult(Optional<ModuleSpec> module, List<Diagnostic> diagnostics) {
    /** {@return whether any finding is an error} */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
