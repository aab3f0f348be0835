package dev.panelgen.spec.sheet;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.util.Optional;

/** The {@code controller} key, and the keys that a module needs or may not have because of it. */
final class ControllerKeys {
    private final Key<String> controller;
    private final Key<RgbSection> rgb;

    ControllerKeys(Keys keys) {
        controller = keys.optional(
                "controller",
                Shapes.text(),
                "The controller: a catalogue name, or a file beside this one. A module without one is a bare RGB panel.");
        rgb = keys.optional("rgb", RgbSection.shape(), "Bare RGB panels only: polarities and start-up waits.");
    }

    /** Returns nothing for a module that names a controller, even under a misspelt key. */
    Optional<RgbSection> barePanel(Values values, Key<?> init) {
        if (values.positionOf(controller).isEmpty()) {
            return Optional.of(values.find(rgb).orElse(RgbSection.silent(values.source())));
        }
        if (values.positionOf(init).isEmpty()) {
            values.scope()
                    .fail(
                            values.start(),
                            Code.MISSING_KEY,
                            "this module has no 'init'",
                            "add 'init': " + init.description());
        }
        values.positionOf(rgb)
                .ifPresent(position -> values.scope()
                        .fail(
                                position,
                                Code.UNKNOWN_KEY,
                                "'rgb' is for a bare RGB panel, and this module has a controller",
                                "remove 'rgb'"));
        return Optional.empty();
    }
}
