package dev.panelgen.emit.html;

import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The module and the chips on it, each of which has a document of its own. */
final class Parts {
    private Parts() {}

    static Optional<Controller> displayChip(ModuleSpec module) {
        if (module instanceof DcsModule dcs) {
            return Optional.of(dcs.controller());
        }
        return module instanceof EveModule eve ? Optional.of(eve.controller()) : Optional.empty();
    }

    static List<Controller> chips(ModuleSpec module) {
        return Stream.<Controller>concat(
                        displayChip(module).stream(), module.datasheet().touch().map(ModuleTouch::controller).stream())
                .toList();
    }

    static List<Part> of(ModuleSpec module) {
        return Stream.concat(
                        Stream.of(module.datasheet().part()),
                        chips(module).stream().map(Controller::part))
                .toList();
    }

    static List<Table> tables(ModuleSpec module) {
        return Stream.of(
                        module.datasheet().electrical().stream(),
                        module.datasheet().timing().stream(),
                        chips(module).stream().flatMap(chip -> chip.timing().stream()))
                .flatMap(tables -> tables)
                .toList();
    }
}
