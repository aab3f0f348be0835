package dev.panelgen.spec;

import static java.util.stream.Collectors.joining;

import dev.panelgen.spec.shape.EitherShape;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.KeyedShape;
import dev.panelgen.spec.shape.ListShape;
import dev.panelgen.spec.shape.ObjectShape;
import dev.panelgen.spec.shape.ScalarShape;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.TableShape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the spec reference from the reader's definitions: a table for each kind of mapping. */
final class ReferenceWriter {
    private static final int MOST_CHOICES_IN_A_CELL = 8;
    private static final String HEAD = """
            # Spec reference

            Every key that a spec can have, made from the reader's own definitions. [Specs](specs.md) explains how they work
            together. A **bold** key is required, unless it is inherited through `extends`.
            """;

    private final StringBuilder page = new StringBuilder(HEAD);
    private final Map<Object, String> headings = new HashMap<>();
    private final Map<String, List<String>> longLists = new LinkedHashMap<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private String family = "";

    static String write() {
        ReferenceWriter writer = new ReferenceWriter();
        writer.file("Module", "", Formats.module());
        Formats.controllersByProtocol()
                .forEach((protocol, shape) ->
                        writer.file("Controller with protocol " + protocol, protocol + " ", shape));
        writer.page.append("\n## Names\n");
        writer.longLists.forEach(
                (heading, names) -> writer.page.append("\n### " + heading + "\n\n" + quoted(names) + "\n"));
        return writer.page.toString();
    }

    private void file(String heading, String prefix, ObjectShape<?> shape) {
        family = prefix;
        table("## " + heading, shape);
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
    }

    private void table(String heading, ObjectShape<?> shape) {
        page.append("\n" + heading + "\n\n| Key | Value | Meaning |\n|---|---|---|\n");
        for (Key<?> key : shape.keys()) {
            row(key.required() ? "**`" + key.name() + "`**" : "`" + key.name() + "`", key.shape(), key);
        }
        shape.others().ifPresent(key -> row("any " + key.name(), ((TableShape<?>) key.shape()).value(), key));
    }

    private void row(String name, Shape<?> value, Key<?> key) {
        String meaning = key.description().replace("|", "\\|").replace("<", "&lt;");
        page.append("| " + name + " | " + describe(value) + " | " + meaning + " |\n");
    }

    private String describe(Shape<?> any) {
        Shape<?> shape = Formats.plain(any);
        if (shape instanceof ScalarShape<?> scalar && !scalar.choices().isEmpty()) {
            return choices(scalar);
        } else if (shape instanceof ListShape<?> list) {
            return "a list of: " + describe(list.item());
        } else if (shape instanceof TableShape<?> table) {
            return "by " + table.keyName() + ": " + describe(table.value());
        } else if (shape instanceof KeyedShape<?, ?> keyed) {
            return describe(keyed.value());
        } else if (shape instanceof EitherShape<?> either) {
            String first = describe(either.first());
            String second = describe(either.second());
            return second.equals("a list of: " + first) ? first + "; or a list of those" : first + "; or " + second;
        } else if (shape instanceof ObjectShape<?> mapping) {
            return link(mapping.title(), headingOf(mapping));
        }
        return shape.expectation();
    }

    private String choices(ScalarShape<?> scalar) {
        if (scalar.choices().size() <= MOST_CHOICES_IN_A_CELL) {
            return quoted(scalar.choices());
        }
        String what = scalar.expectation().replaceFirst("^a name of an? ", "");
        String heading = headings.computeIfAbsent(scalar.choices(), names -> unused(what + " names"));
        longLists.put(heading, scalar.choices());
        return link(what, heading);
    }

    private String headingOf(ObjectShape<?> shape) {
        List<String> identity = shape.keys().stream()
                .map(key -> shape.title() + key.name() + key.description())
                .toList();
        if (!headings.containsKey(identity)) {
            String heading = unused(shape.title());
            headings.put(identity, heading);
            pending.add(() -> table("### " + heading, shape));
        }
        return headings.get(identity);
    }

    private String unused(String title) {
        String heading = Character.toUpperCase(title.charAt(0)) + title.substring(1);
        String candidate = heading;
        for (int number = 1; headings.containsValue(candidate); number++) {
            candidate = heading + " in " + family.strip() + (number > 1 ? " " + number : "");
        }
        return candidate;
    }

    private static String link(String text, String heading) {
        return "[" + text + "](#" + heading.toLowerCase(Locale.ROOT).replace(' ', '-') + ")";
    }

    private static String quoted(List<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(joining(", "));
    }
}
