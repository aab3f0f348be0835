package dev.panelgen.spec.shape;

import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.text.BadValue;
import dev.panelgen.spec.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A single value.
 *
 * @param expectation what belongs here
 * @param choices all its spellings, where they can be listed
 * @param parser reads the text, or throws {@link BadValue}
 */
public record ScalarShape<T>(String expectation, List<String> choices, Function<String, T> parser) implements Shape<T> {
    @Override
    public Optional<T> read(Node node, Scope scope) {
        if (!(node instanceof Node.Scalar scalar)) {
            return scope.wrongType(node, this);
        }
        return BadValue.attempt(new Located<>(scalar.text(), scalar.position()), parser, scope.findings());
    }

    @Override
    public boolean accepts(Node node) {
        return node instanceof Node.Scalar;
    }
}
