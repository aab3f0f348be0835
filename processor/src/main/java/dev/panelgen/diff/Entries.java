package dev.panelgen.diff;

import dev.panelgen.diff.Outline.Entry;
import dev.panelgen.diff.Outline.Group;
import dev.panelgen.diff.Outline.Value;
import dev.panelgen.diff.Outline.Wording;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.Connector;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.Erratum;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.NamedValue;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.model.Word;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Source;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collects the outline of a piece of the model. It walks records by reflection, so that whatever the model gains is
 * compared without being listed here; the special cases only make the result read as a spec does.
 */
final class Entries {
    /** Components that tell where a thing stands or what it is called, and not what it is. */
    private static final Set<String> UNCOMPARED = Set.of("position", "name", "symbol", "module");

    private static final Set<String> WORDING =
            Set.of("note", "notes", "title", "words", "item", "assumption", "assumptions", "written");

    private final List<Entry> entries = new ArrayList<>();

    Group group() {
        return new Group(List.copyOf(entries), false);
    }

    Group itemised() {
        return new Group(List.copyOf(entries), true);
    }

    Entries put(String name, Outline content) {
        entries.add(new Entry(name, content));
        return this;
    }

    Entries wording(String name, String text) {
        return text.isBlank() ? this : put(name, new Wording(Change.oneLine(text)));
    }

    /** Adds each component of a record, but for those that are named. */
    Entries components(Object record, String... except) {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            String name = component.getName();
            if (!UNCOMPARED.contains(name) && !List.of(except).contains(name)) {
                add(Spellings.words(name), Spellings.read(component, record));
            }
        }
        return this;
    }

    Entries add(String name, Object value) {
        Optional<String> spelt = Spellings.of(name, value);
        if (value instanceof String text && WORDING.contains(name)) {
            wording(Spellings.singular(name), text);
        } else if (spelt.isPresent()) {
            spelt.filter(text -> !text.isEmpty()).ifPresent(text -> put(name, new Value(text)));
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> add(name, present));
        } else if (value instanceof OptionalInt optional) {
            optional.ifPresent(present -> add(name, present));
        } else if (value instanceof Located<?> located) {
            add(name, located.value());
        } else if (value instanceof Fact<?> fact) {
            add(name, fact.value())
                    .wording(name + " assumption", fact.assumption())
                    .wording(name + " section", fact.source().section());
        } else if (value instanceof Source source) {
            // Not the document, which changes when a table only moves into a base.
            wording(name.replace("source", "section"), source.section());
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> add(name + " " + key, item));
        } else if (value instanceof List<?> list) {
            list(name, list);
        } else if (value instanceof Heading heading) {
            components(heading);
        } else if (value instanceof Layout layout) {
            layout(name, layout);
        } else if (value instanceof NamedValue named) {
            add(name, named.value());
        } else {
            put(name, record(value));
        }
        return this;
    }

    /** Adds the prose of a part. Its document goes unsaid where that only repeats its name. */
    Entries about(Part part) {
        wording("vendor", part.vendor()).wording("description", part.description());
        wording("datasheet title", part.document().equals(part.name() + " datasheet") ? "" : part.document());
        wording("datasheet revision", part.revision()).wording("datasheet date", part.date());
        for (Erratum erratum : part.errata()) {
            String silenced =
                    erratum.silences().stream().map(Located::value).sorted().collect(Collectors.joining("; "));
            wording(
                    "erratum " + erratum.name(),
                    "printed: " + erratum.printed() + "; used: " + erratum.used() + "; why: " + erratum.why()
                            + "; section: " + erratum.source().section() + "; silences: " + silenced);
        }
        return add("notes", part.notes());
    }

    private void list(String name, List<?> list) {
        Optional<Outline.Sequence> steps = Steps.of(list);
        if (steps.isPresent()) {
            put(name, steps.get());
            return;
        }
        for (Object item : list) {
            add(
                    item instanceof String ? name : (Spellings.singular(name) + " " + Spellings.nameOf(item)).strip(),
                    item);
        }
    }

    private void layout(String name, Layout layout) {
        if (layout instanceof Layout.Words words) {
            int number = 1;
            for (Word word : words.words()) {
                add(Spellings.singular(name) + " " + number++, word);
            }
        } else if (layout instanceof Layout.Bytes bytes) {
            add(Spellings.singular(name) + " masks", bytes.masks());
        } else {
            add(name, "any");
        }
    }

    private static Group record(Object value) {
        Entries parts = new Entries();
        if (value instanceof Table table) {
            return Limits.table(table);
        } else if (value instanceof Row row) {
            return Limits.row(row).group();
        } else if (value instanceof Connector connector) {
            connector
                    .pins()
                    .forEach(pin -> parts.put(
                            "pin " + pin.number(),
                            new Entries()
                                    .add("name", pin.name())
                                    .components(pin, "connector", "number")
                                    .group()));
            return parts.components(connector, "pins").itemised();
        } else if (value instanceof CommandWait wait) {
            parts.components(wait, "limit")
                    .add("source", wait.limit().source())
                    .put("minimum", Limits.atLeast(wait.minimum()));
        } else if (value instanceof Field field) {
            parts.field(field);
        } else if (value instanceof ChipRegister register) {
            parts.components(register, "whole").field(register.whole(), "title");
        } else if (value instanceof DcsCommand command) {
            parts.components(command, "leastParameters");
            if (command.leastParameters() != command.parameters().length()) {
                parts.add("fewest parameters", command.leastParameters());
            }
        } else if (value instanceof EveArgument argument) {
            // Constants and options are shared, and are compared once, with the controller.
            parts.field(argument.field())
                    .components(argument, "field", "constants", "options")
                    .add("constants", names(argument.constants()).sorted().collect(Collectors.joining(", ")))
                    .add("options", names(argument.options()).sorted().collect(Collectors.joining(", ")));
        } else if (value instanceof EveCommand command) {
            parts.components(command)
                    .add("argument order", names(command.arguments()).collect(Collectors.joining(", ")))
                    .add("result order", names(command.results()).collect(Collectors.joining(", ")));
        } else {
            parts.components(value);
        }
        return parts.group();
    }

    private Entries field(Field field, String... except) {
        add("bits", Spellings.bits(field.high(), field.low()));
        if (field.min() != 0 || field.max() != (1L << field.width()) - 1) {
            add("range", field.min() + " to " + field.max());
        }
        return components(
                field,
                Stream.concat(Stream.of("high", "low", "min", "max"), Stream.of(except))
                        .toArray(String[]::new));
    }

    private static Stream<String> names(List<?> items) {
        return items.stream().map(Spellings::nameOf);
    }
}
