package dev.panelgen.spec.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Collects the keys of a mapping, and then makes its shape. */
public final class Keys {
    static final String SECTION = "section";

    private final String title;
    private final List<Key<?>> keys = new ArrayList<>();
    private Optional<Key<?>> others = Optional.empty();

    /** Takes what such a mapping is called in a sentence, such as "pin". */
    public Keys(String title) {
        this.title = title;
    }

    /** {@return a key without which the mapping cannot be read} */
    public <T> Key<T> required(String name, Shape<T> shape, String description) {
        return add(new Key<>(name, shape, true, description));
    }

    /** {@return a key that may be left out or left empty} */
    public <T> Key<T> optional(String name, Shape<T> shape, String description) {
        return add(new Key<>(name, shape, false, description));
    }

    /** {@return an optional key for prose} */
    public Key<String> prose(String name, String description) {
        return optional(name, Shapes.text(), description);
    }

    /** {@return the key that takes all entries which no other key names, as fields stand beside {@code fixed}} */
    public <T> Key<List<T>> others(String keyName, Shape<T> value, String description) {
        Key<List<T>> key = new Key<>(keyName, Shapes.table(keyName, value), false, description);
        others = Optional.of(key);
        return key;
    }

    /** Adds {@code section}, which becomes the source of everything inside the mapping. */
    public void section() {
        optional(SECTION, Shapes.citation(), "The section of the datasheet that prints this.");
    }

    /** {@return the shape; the function runs only if every required key was read} */
    public <T> Shape<T> into(Function<Values, T> build) {
        return intoChecked(values -> Optional.of(build.apply(values)));
    }

    /** {@return the shape, for a function that may report a finding and give nothing} */
    public <T> Shape<T> intoChecked(Function<Values, Optional<T>> build) {
        return new ObjectShape<>(title, List.copyOf(keys), others, false, build);
    }

    /** {@return the shape of a whole file, whose parts are checked even where a required one is missing} */
    public <T> Shape<T> intoPartial(Function<Values, T> build) {
        return new ObjectShape<>(title, List.copyOf(keys), others, true, values -> Optional.of(build.apply(values)));
    }

    private <T> Key<T> add(Key<T> key) {
        keys.add(key);
        return key;
    }
}
