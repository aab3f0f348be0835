package dev.panelgen.spec.shape;

import dev.panelgen.spec.yaml.Node;
import java.util.Optional;

/**
 * Two ways to write one thing, told apart by their kind of YAML.
 *
 * @param first the shorter way
 * @param second the other
 */
public record EitherShape<T>(Shape<T> first, Shape<T> second) implements Shape<T> {
    @Override
    public Optional<T> read(Node node, Scope scope) {
        if (first.accepts(node)) {
            return first.read(node, scope);
        }
        return second.accepts(node) ? second.read(node, scope) : scope.wrongType(node, this);
    }

    @Override
    public boolean accepts(Node node) {
        return first.accepts(node) || second.accepts(node);
    }

    @Override
    public String expectation() {
        return first.expectation() + " or " + second.expectation();
    }
}
