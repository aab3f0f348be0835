package dev.panelgen.spec.shape;

import dev.panelgen.spec.yaml.Node;
import java.util.Optional;

/**
 * A table's value together with its key.
 *
 * @param key reads the key
 * @param value reads the value
 */
public record KeyedShape<K, V>(Shape<K> key, Shape<V> value) implements Shape<Shapes.Keyed<K, V>> {
    @Override
    public Optional<Shapes.Keyed<K, V>> read(Node node, Scope scope) {
        return value.read(node, scope)
                .flatMap(read -> key.located().read(scope.key(), scope).map(name -> new Shapes.Keyed<>(name, read)));
    }

    @Override
    public boolean accepts(Node node) {
        return value.accepts(node);
    }

    @Override
    public String expectation() {
        return value.expectation();
    }
}
