package dev.panelgen.emit.java;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Keeps a spec's identifiers clear of an emitter's own. Names that differ only by case count as one, since nested
 * classes become files.
 */
public final class Scope {
    private final Set<String> taken = new HashSet<>();

    /** Takes the names that the emitter uses itself. */
    public Scope(String... reserved) {
        for (String name : reserved) {
            claim(name);
        }
    }

    /** {@return the identifier, followed by underscores if it is taken} */
    public String claim(String identifier) {
        String name = identifier;
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        return name;
    }
}
