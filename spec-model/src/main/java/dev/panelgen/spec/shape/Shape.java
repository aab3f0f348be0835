package dev.panelgen.spec.shape;

import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.yaml.Node;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What may stand at some place in a spec, and what it means.
 *
 * @param <T> what it is read as
 */
public sealed interface Shape<T>
        permits ScalarShape, ListShape, TableShape, KeyedShape, ObjectShape, EitherShape, EmptyShape, Shape.Converted {
    /** {@return the value, or nothing after reporting why not} */
    Optional<T> read(Node node, Scope scope);

    /** {@return whether the node is the right kind of YAML: a single value, a list or a mapping} */
    boolean accepts(Node node);

    /** {@return what belongs here, as part of a sentence} */
    String expectation();

    /** {@return this shape, read as something else} */
    default <R> Shape<R> map(Function<T, R> function) {
        return new Converted<>(this, (value, scope) -> Optional.of(function.apply(value.value())));
    }

    /** {@return this shape, read together with its position} */
    default Shape<Located<T>> located() {
        return new Converted<>(this, (value, scope) -> Optional.of(value));
    }

    /** {@return this shape, passed through a step that may report to the scope and give nothing} */
    default <R> Shape<R> then(BiFunction<Located<T>, Scope, Optional<R>> step) {
        return new Converted<>(this, step);
    }

    /** A shape that looks like another and means something else. */
    record Converted<S, T>(Shape<S> inner, BiFunction<Located<S>, Scope, Optional<T>> step) implements Shape<T> {
        @Override
        public Optional<T> read(Node node, Scope scope) {
            return inner.read(node, scope).flatMap(value -> step.apply(new Located<>(value, node.position()), scope));
        }

        @Override
        public boolean accepts(Node node) {
            return inner.accepts(node);
        }

        @Override
        public String expectation() {
            return inner.expectation();
        }
    }
}
