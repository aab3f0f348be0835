package dev.panelgen.spec.part;

import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.timing.Source;
import java.util.Optional;

/**
 * A single value that may stand bare, or in a mapping that says where it comes from.
 *
 * @param value the value
 * @param source where it is printed or, if assumed, the document that leaves it open
 * @param assumption why it is assumed; empty if it is not
 */
public record Stated<T>(Located<T> value, Source source, String assumption) {
    /** {@return both ways to write such a value} */
    public static <T> Shape<Stated<T>> shape(String title, Shape<T> inner) {
        Keys keys = new Keys(title);
        keys.section();
        Key<Located<T>> value = keys.required("value", inner.located(), "The value.");
        Key<String> assumed = keys.prose("assumed", "Why this is assumed, where no datasheet prints it.");
        return Shapes.either(
                inner.then((bare, scope) -> Optional.of(new Stated<>(bare, scope.source(), ""))),
                keys.into(values -> new Stated<>(values.get(value), values.source(), values.text(assumed))));
    }

    /** {@return the value with its origin} */
    public Fact<T> fact() {
        return new Fact<>(value.value(), source, assumption);
    }
}
