package dev.panelgen.spec.part;

import dev.panelgen.spec.model.Part;
import java.util.Optional;

/**
 * A controller's spec as far as it could be read.
 *
 * @param part its identity and errata
 * @param controller present if it is whole enough to check a module against, even with errors elsewhere in it
 */
public record ControllerFile<C>(Part part, Optional<C> controller) {}
