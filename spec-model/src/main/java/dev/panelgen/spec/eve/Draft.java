package dev.panelgen.spec.eve;

import dev.panelgen.spec.model.Heading;
import java.util.Optional;
import java.util.function.Function;

/** A word or command that still needs the controller's types, constants and options. */
record Draft<T>(Heading heading, Function<Arguments, Optional<T>> resolver) {}
