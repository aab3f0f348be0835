package dev.panelgen.spec.eve;

import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.util.Optional;

/** The keys that describe any entry of a controller's tables. */
final class HeadingKeys {
    private final Key<String> title;
    private final Key<String> note;
    private final Key<String> assumed;
    private final Optional<Key<String>> javaName;

    HeadingKeys(Keys keys) {
        this(keys, true);
    }

    private HeadingKeys(Keys keys, boolean renamable) {
        keys.section();
        title = keys.optional("title", Shapes.remark(), "What it is or does.");
        note = keys.optional("note", Shapes.remark(), "A remark. It reaches the Javadoc.");
        assumed = keys.optional("assumed", Shapes.remark(), "What about it is assumed or in doubt, and why.");
        javaName = renamable
                ? Optional.of(
                        keys.optional(
                                "java-name",
                                Shapes.name(),
                                "The words of its Java name, such as load-image. The default is its name without REG_, CMD_ or OPT_."))
                : Optional.empty();
    }

    /** Returns the keys of an entry that generated code knows only by its printed name. */
    static HeadingKeys asPrinted(Keys keys) {
        return new HeadingKeys(keys, false);
    }

    /** Returns a name without the prefix that the family gives to all of its kind. */
    static String bare(String name) {
        return name.replaceFirst("^(REG|CMD|OPT)_", "");
    }

    Heading read(Values values) {
        return new Heading(
                values.name(),
                javaName.flatMap(values::find).orElse(bare(values.name())),
                values.text(title),
                values.text(note),
                values.text(assumed),
                values.source(),
                values.position());
    }
}
