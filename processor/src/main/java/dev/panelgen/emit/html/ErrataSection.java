package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.spec.model.Erratum;
import dev.panelgen.spec.model.ModuleSpec;

/** Where the specs depart from their documents, and why. */
final class ErrataSection {
    private ErrataSection() {}

    static Html of(ModuleSpec module) {
        return Html.all(Parts.of(module).stream()
                .map(part -> Blocks.titled(part.name(), part.errata().stream().map(ErrataSection::erratum))));
    }

    private static Html erratum(Erratum erratum) {
        return tag(
                "article",
                tag("h4", erratum.name()),
                Blocks.source(erratum.source()),
                tag(
                        "dl",
                        entry("Printed", erratum.printed()),
                        entry("Used", erratum.used()),
                        entry("Why", erratum.why())));
    }
}
