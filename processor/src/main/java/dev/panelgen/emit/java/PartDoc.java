package dev.panelgen.emit.java;

import dev.panelgen.spec.model.Erratum;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.Table;
import java.util.List;

/** What the Javadoc of a module's or a chip's class says of where its facts come from. */
public final class PartDoc {
    private PartDoc() {}

    /** {@return the maker and the part number} */
    public static String title(Part part) {
        return Prose.javadoc(part.vendor() + " " + part.name());
    }

    /** {@return a paragraph that describes the part and names its document} */
    public static String origin(Part part) {
        String document = part.document()
                + (part.revision().isEmpty() ? "" : ", revision " + part.revision())
                + (part.date().isEmpty() ? "" : ", " + part.date());
        return Prose.sentence(part.description()) + " " + Prose.sentence("Source: " + document);
    }

    /** {@return the comment, followed by the part's errata, the given assumptions and its notes} */
    public static Doc withCaveats(Doc doc, Part part, List<String> assumptions) {
        return doc.section(
                        "Errata", part.errata().stream().map(PartDoc::erratum).toList())
                .section("Assumptions", assumptions.stream().distinct().toList())
                .section("Notes", part.notes().stream().map(Prose::sentence).toList());
    }

    /** {@return an item for each assumed row of the tables} */
    public static List<String> assumptions(List<Table> tables) {
        return tables.stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.assumption().isEmpty())
                .map(row -> Prose.javadoc(row.symbol()) + ": " + Prose.sentence(row.assumption()))
                .toList();
    }

    /** {@return a value as it is described, with its source or the reason for assuming it} */
    public static String fact(String value, Fact<?> fact) {
        return value + " "
                + (fact.isAssumed() ? "(assumed: " + Prose.javadoc(fact.assumption()) + ")" : Doc.cite(fact.source()));
    }

    private static String erratum(Erratum erratum) {
        return "<b>" + Prose.javadoc(erratum.name()) + "</b> " + Doc.cite(erratum.source()) + ". "
                + Prose.sentence("Printed: " + erratum.printed()) + " " + Prose.sentence("Used: " + erratum.used())
                + " "
                + Prose.sentence(erratum.why());
    }
}
