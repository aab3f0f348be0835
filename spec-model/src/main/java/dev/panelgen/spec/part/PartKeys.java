package dev.panelgen.spec.part;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.model.Erratum;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import dev.panelgen.spec.text.BadValue;
import dev.panelgen.spec.text.Typography;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys with which every spec file starts. */
public final class PartKeys {
    /** The version of the format that this release reads. */
    public static final int FORMAT = 1;

    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");

    private final Key<Located<String>> name;
    private final Key<String> vendor;
    private final Key<String> description;
    private final Key<Edition> datasheet;
    private final Key<List<Erratum>> errata;
    private final Key<List<String>> notes;

    /** Adds the keys to a file's own, with the part's name under the given key. */
    public PartKeys(Keys keys, String nameKey) {
        keys.required("format", Shapes.integer(FORMAT, FORMAT), "The version of the spec format, which is 1.");
        name = keys.required(nameKey, partName(), "The part number. It names the generated class.");
        keys.prose("extends", "The spec that this one starts from: a catalogue name, or a file beside this one.");
        vendor = keys.prose("vendor", "The maker.");
        description = keys.prose("description", "What the part is, in a sentence.");
        datasheet = keys.optional("datasheet", edition(), "The document that this spec transcribes.");
        errata = keys.optional(
                "errata", Shapes.table("name", erratum()), "Misprints and oddities of the datasheet, each by a name.");
        notes = notes(keys);
    }

    /** {@return a new {@code notes} key} */
    static Key<List<String>> notes(Keys keys) {
        return keys.optional("notes", Shapes.oneOrMore(Shapes.text()), "Footnotes and remarks.");
    }

    /** {@return the part; the name is empty if the file has none, which was then reported} */
    public Part read(Values values) {
        Located<String> located = values.find(name).orElse(new Located<>("", values.start()));
        Edition edition = values.find(datasheet).orElse(new Edition("", ""));
        return new Part(
                located.value(),
                values.name(),
                values.text(vendor),
                values.text(description),
                values.source().document(),
                edition.revision(),
                edition.date(),
                values.list(errata),
                values.list(notes),
                located.position());
    }

    private static Shape<Located<String>> partName() {
        return Shapes.name()
                .then((text, scope) ->
                        Optional.of(text).filter(it -> Distinct.isUsable(it.value(), it.position(), scope.findings())));
    }

    private record Edition(String revision, String date) {}

    private static Shape<Edition> edition() {
        Keys keys = new Keys("datasheet");
        keys.optional(
                "title",
                Shapes.citation(),
                "How sources cite the document. The default is the part number and 'datasheet'.");
        Key<String> revision = keys.prose("revision", "The document's revision.");
        Key<String> date = keys.optional("date", Shapes.scalar("a date", PartKeys::date), "Its date, year first.");
        return keys.into(values -> new Edition(values.text(revision), values.text(date)));
    }

    private static String date(String text) {
        Matcher parts = DATE.matcher(Typography.plain(text));
        BadValue bad = new BadValue(
                Code.BAD_VALUE, "'" + text + "' is not a date with the year first", "write it like 2020-05-28");
        if (!parts.matches()) {
            throw bad;
        }
        try {
            return LocalDate.of(
                            Integer.parseInt(parts.group(1)),
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3)))
                    .toString();
        } catch (DateTimeException e) {
            bad.initCause(e);
            throw bad;
        }
    }

    private static Shape<Erratum> erratum() {
        Keys keys = new Keys("erratum");
        keys.section();
        Key<String> printed = keys.required("printed", Shapes.text(), "What the datasheet says.");
        Key<String> used = keys.required("used", Shapes.text(), "What this spec uses.");
        Key<String> why = keys.required("why", Shapes.text(), "The reason.");
        Key<List<Located<String>>> silences = keys.optional(
                "silences",
                Shapes.oneOrMore(Shapes.text().located()),
                "The warnings that this accounts for, exactly as each warning offers it.");
        return keys.into(values -> new Erratum(
                values.name(),
                values.get(printed),
                values.get(used),
                values.get(why),
                values.list(silences),
                values.source()));
    }
}
