package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import java.util.List;

/** A module that passed its checks, with its controller resolved. There is one kind for each protocol. */
public sealed interface ModuleSpec permits DcsModule, EveModule, RgbModule {
    /** {@return what every module's datasheet states, whatever its protocol} */
    Datasheet datasheet();

    /** {@return the ways in which the module can be wired, the usual one first} */
    List<HostInterface> interfaces();

    /** {@return the part number} */
    default String name() {
        return datasheet().part().name();
    }
}
