package dev.panelgen.spec.shape;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.timing.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What was read from one mapping. */
public final class Values {
    private final Scope scope;
    private final Position start;
    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, Position> positions = new HashMap<>();
    private final Set<String> flawed = new HashSet<>();

    Values(Scope scope, Position start) {
        this.scope = scope;
        this.start = start;
    }

    void put(Key<?> key, Position position, Optional<?> value, boolean sound) {
        positions.put(key.name(), position);
        value.ifPresent(present -> values.put(key.name(), present));
        if (!sound) {
            flawed.add(key.name());
        }
    }

    /** {@return the value of a required key} */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    /** {@return the value of a key, unless it is absent or could not be read} */
    @SuppressWarnings("unchecked") // The value under a key's name was read by that key's shape.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key.name()));
    }

    /** {@return a key's prose, empty if it is absent} */
    public String text(Key<String> key) {
        return find(key).orElse("");
    }

    /** {@return a key's items, none if it is absent} */
    public <T> List<T> list(Key<List<T>> key) {
        return find(key).orElse(List.of());
    }

    /** {@return whether a key's value was read without an error, so that checks on it will not mislead} */
    public boolean isSound(Key<?> key) {
        return !flawed.contains(key.name());
    }

    /** {@return where a key stands, if it does} */
    public Optional<Position> positionOf(Key<?> key) {
        return Optional.ofNullable(positions.get(key.name()));
    }

    /** {@return the key under which the mapping stands} */
    public String name() {
        return scope.key().text();
    }

    /** {@return where that key stands} */
    public Position position() {
        return scope.key().position();
    }

    /** {@return where the mapping itself starts, for one that is an item of a list} */
    public Position start() {
        return start;
    }

    /** {@return where the mapping's contents are printed} */
    public Source source() {
        return scope.source();
    }

    /** {@return the mapping's surroundings, for reporting} */
    public Scope scope() {
        return scope;
    }
}
