package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Located;
import java.time.Duration;
import java.util.List;

/** One line of the result, with its place in the listing. */
sealed interface Entry {
    /** A command with its bytes, or a register with its value, as they are written in YAML. */
    record Write(Located<String> name, List<Located<String>> values, String note) implements Entry {}

    record Wait(Duration duration, Position position, String note) implements Entry {}

    /** A comment that keeps the place of something which the author must settle. */
    record Gap(String text, Position position, String note) implements Entry {}
}
