package dev.panelgen.spec.model;

import java.util.List;

/** A chip with a spec of its own. There is one kind for each protocol. */
public sealed interface Controller permits DcsController, EveController, TouchController {
    /** {@return its name and document} */
    Part part();

    /** {@return its timing tables} */
    List<Table> timing();
}
