package dev.panelgen.spec.shape;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A mapping with known keys. Make one with {@link Keys}.
 *
 * @param title what it is called
 * @param keys its keys
 * @param others the key that takes all other entries; without one they are errors
 * @param partial whether it is built even without its required keys
 * @param build makes the value
 */
public record ObjectShape<T>(
        String title, List<Key<?>> keys, Optional<Key<?>> others, boolean partial, Function<Values, Optional<T>> build)
        implements Shape<T> {
    @Override
    public Optional<T> read(Node node, Scope outer) {
        if (!(node instanceof Node.Mapping mapping)) {
            return outer.wrongType(node, this);
        }
        Scope scope = mapping.scalar(Keys.SECTION).map(outer::inSection).orElse(outer);
        Values values = new Values(scope, mapping.position());
        List<Node.Entry> unknown = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            Optional<Key<?>> key = named(entry.key().text());
            if (key.isEmpty()) {
                unknown.add(entry);
            } else if (!isLeftOut(key.get(), entry.value())) {
                readInto(values, key.get(), entry.value(), scope.under(entry.key()));
            }
        }
        if (others.isPresent()) {
            readInto(values, others.get(), new Node.Mapping(unknown, mapping.position()), scope);
        } else {
            unknown.forEach(entry -> reportUnknown(entry, values));
        }
        boolean whole = true;
        for (Key<?> key : keys) {
            if (key.required() && values.find(key).isEmpty()) {
                whole = false;
                reportMissing(key, mapping.position(), values);
            }
        }
        return whole || partial ? build.apply(values) : Optional.empty();
    }

    /** Where a value is needed, a dash may be it, as for a pin without a symbol. */
    private static boolean isLeftOut(Key<?> key, Node value) {
        return key.required() ? value instanceof Node.Empty : value.isBlank();
    }

    private Optional<Key<?>> named(String name) {
        return keys.stream().filter(key -> key.name().equals(name)).findFirst();
    }

    private static void readInto(Values values, Key<?> key, Node node, Scope scope) {
        int errors = scope.findings().errorCount();
        Optional<?> value = key.shape().read(node, scope);
        values.put(key, scope.key().position(), value, scope.findings().errorCount() == errors);
    }

    private void reportUnknown(Node.Entry entry, Values values) {
        String written = entry.key().text();
        List<String> names = keys.stream().map(Key::name).toList();
        Optional<Key<?>> meant = Spelling.closest(written, names).flatMap(this::named);
        // Counting the meant key as flawed spares the author findings that only follow from this one.
        meant.ifPresent(key -> values.put(key, entry.key().position(), Optional.empty(), false));
        String fix = meant.isEmpty() && entry.value() instanceof Node.Empty
                ? "if this is the rest of a text, put quotes around all of it: inside { } a comma starts a new key"
                : Spelling.advice(written, names);
        values.scope()
                .findings()
                .add(entry.key().position(), Code.UNKNOWN_KEY, "unknown key '" + written + "' in this " + title, fix);
    }

    private void reportMissing(Key<?> key, Position position, Values values) {
        if (values.isSound(key)) {
            values.scope()
                    .findings()
                    .add(
                            position,
                            Code.MISSING_KEY,
                            "this " + title + " has no '" + key.name() + "'",
                            "add '" + key.name() + "': " + key.description());
        }
    }

    @Override
    public boolean accepts(Node node) {
        return node instanceof Node.Mapping;
    }

    @Override
    public String expectation() {
        return "a mapping";
    }
}
