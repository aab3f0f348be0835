package dev.panelgen.spec.shape;

import dev.panelgen.spec.diagnostic.Code;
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
    @Override
    public Optional<List<T>> read(Node node, Scope scope) {
        if (!(node instanceof Node.Mapping mapping)) {
            return scope.wrongType(node, this);
        }
        if (mapping.entries().size() > most) {
            return scope.fail(
                    mapping.entries().get(most).key().position(),
                    Code.TOO_LARGE,
                    "'" + scope.key().text() + "' has " + mapping.entries().size() + " entries, and the limit is "
                            + most,
                    "remove some of them");
        }
        List<T> values = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            value.read(entry.value(), scope.under(entry.key())).ifPresent(values::add);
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
