package dev.panelgen.spec.shape;

import dev.panelgen.spec.yaml.Node;
import java.util.Optional;

/**
 * A key with nothing behind it.
 *
 * @param meaning what that stands for
 */
public record EmptyShape<T>(T meaning) implements Shape<T> {
    @Override
    public Optional<T> read(Node node, Scope scope) {
        return accepts(node) ? Optional.of(meaning) : scope.wrongType(node, this);
    }

    @Override
    public boolean accepts(Node node) {
        return node instanceof Node.Empty;
    }

    @Override
    public String expectation() {
        return "nothing";
    }
}
