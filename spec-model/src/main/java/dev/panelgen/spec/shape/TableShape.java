package dev.panelgen.spec.shape;

import dev.panelgen.spec.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A mapping whose keys the author chooses. An entry that cannot be read is reported and left out.
 *
 * @param keyName what a key is, such as "symbol"
 * @param value the shape of each value, which finds its key in the scope
 * @param most the greatest number of entries
 */
public record TableShape<T>(String keyName, Shape<T> value, int most) implements Shape<List<T>> {
    private static final Shape<String> NAME = Shapes.name();

    @Override
    public Optional<List<T>> read(Node node, Scope scope) {
        if (!(node instanceof Node.Mapping mapping)) {
            return scope.wrongType(node, this);
        }
        if (mapping.entries().size() > most) {
            return scope.tooMany(
                    mapping.entries().get(most).key().position(),
                    mapping.entries().size(),
                    "entries",
                    most,
                    "remove some of them");
        }
        if (value instanceof KeyedShape<?, ?> keyed
                && !scope.chosenOnce(
                        keyed.key(),
                        mapping.entries().stream().map(Node.Entry::key).toList())) {
            return Optional.empty();
        }
        List<T> values = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            NAME.read(entry.key(), scope)
                    .flatMap(name -> value.read(entry.value(), scope.under(entry.key())))
                    .ifPresent(values::add);
        }
        return Optional.of(List.copyOf(values));
    }

    @Override
    public boolean accepts(Node node) {
        return node instanceof Node.Mapping;
    }

    @Override
    public String expectation() {
        return "a mapping by " + keyName;
    }
}
