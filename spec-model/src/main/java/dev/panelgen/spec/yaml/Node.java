package dev.panelgen.spec.yaml;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.text.Typography;
import java.util.List;
import java.util.Optional;

/** A piece of a YAML file. Scalars stay text: what they mean depends on what is expected there. */
public sealed interface Node {
    /** {@return where it starts} */
    Position position();

    /** {@return whether it gives no value: it is empty, or a dash as in a datasheet's empty cell} */
    default boolean isBlank() {
        return this instanceof Empty || (this instanceof Scalar scalar && Typography.isDash(scalar.text()));
    }

    /** No value: nothing at all, {@code ~} or {@code null}. */
    record Empty(Position position) implements Node {}

    /** A single value, as it was spelt. */
    record Scalar(String text, Position position) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Position position) implements Node {}

    /** Keys and their values, in the file's order. No key stands twice. */
    record Mapping(List<Entry> entries, Position position) implements Node {
        /** {@return the value of a key, unless it is absent or blank} */
        public Optional<Node> get(String key) {
            for (Entry entry : entries) {
                if (entry.key().text().equals(key) && !entry.value().isBlank()) {
                    return Optional.of(entry.value());
                }
            }
            return Optional.empty();
        }

        /** {@return the value of a key, if that is a single value} */
        public Optional<Scalar> scalar(String key) {
            return get(key).filter(Scalar.class::isInstance).map(Scalar.class::cast);
        }
    }

    /** A key and its value. */
    record Entry(Scalar key, Node value) {}
}
