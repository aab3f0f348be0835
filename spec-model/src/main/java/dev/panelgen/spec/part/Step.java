package dev.panelgen.spec.part;

import dev.panelgen.spec.model.Located;
import java.time.Duration;
import java.util.List;

/** One line of init code as it is written, before a controller gives it a meaning. */
public sealed interface Step {
    /** A pause. */
    record Wait(Located<Duration> duration, String note) implements Step {}

    /** A command or a register, and what it is given. */
    record Named(Located<String> name, Arguments arguments, String note) implements Step {}

    /** A line that was reported. It stays in the list so that no check mistakes its neighbours for adjacent. */
    record Unreadable() implements Step {}

    /** What stands behind the name. */
    sealed interface Arguments {}

    /** Nothing, one value, or a list of them. */
    record Listed(List<Located<String>> values) implements Arguments {}

    /** A value for each field. */
    record ByField(List<Assignment> assignments) implements Arguments {}

    /** A field's name and its value. */
    record Assignment(Located<String> field, Located<String> value) {}
}
