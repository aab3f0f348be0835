package dev.panelgen.spec.shape;

import dev.panelgen.spec.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A list. Every item is read, so that all findings come in one run.
 *
 * @param item the shape of each item
 * @param most the greatest length
 */
public record ListShape<T>(Shape<T> item, int most) implements Shape<List<Optional<T>>> {
    /** {@return one element for each item, empty where that item could not be read} */
    @Override
    public Optional<List<Optional<T>>> read(Node node, Scope scope) {
        if (!(node instanceof Node.Sequence sequence)) {
            return scope.wrongType(node, this);
        }
        if (sequence.items().size() > most) {
            return scope.tooMany(
                    sequence.items().get(most).position(), sequence.items().size(), "items", most, "shorten the list");
        }
        if (!scope.chosenOnce(item, sequence.items())) {
            return Optional.empty();
        }
        List<Optional<T>> items = new ArrayList<>();
        sequence.items().forEach(each -> items.add(item.read(each, scope)));
        return Optional.of(List.copyOf(items));
    }

    @Override
    public boolean accepts(Node node) {
        return node instanceof Node.Sequence;
    }

    @Override
    public String expectation() {
        return "a list";
    }
}
