package dev.panelgen.spec.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays a spec over the one that it extends. Each node keeps its position, so findings point into the right file. */
public final class Overlay {
    private Overlay() {}

    /** {@return the two merged key by key: a list or a single value replaces, and an empty one removes} */
    public static Node.Mapping merge(Node.Mapping base, Node.Mapping over) {
        Map<String, Node.Entry> merged = new LinkedHashMap<>();
        base.entries().forEach(entry -> merged.put(entry.key().text(), entry));
        for (Node.Entry entry : over.entries()) {
            String key = entry.key().text();
            Node.Entry below = merged.get(key);
            if (below != null && entry.value() instanceof Node.Empty) {
                merged.remove(key);
            } else if (below != null
                    && below.value() instanceof Node.Mapping lower
                    && entry.value() instanceof Node.Mapping upper) {
                merged.put(key, new Node.Entry(entry.key(), merge(lower, upper)));
            } else {
                merged.put(key, entry);
            }
        }
        return new Node.Mapping(List.copyOf(merged.values()), over.position());
    }
}
