package dev.panelgen.spec.sheet;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Values;
import java.util.List;
import java.util.stream.Stream;

/** The keys of a module's spec that only one kind of controller gives a meaning. */
public final class ProtocolKeys {
    private ProtocolKeys() {}

    /** Returns those of the keys that stand in a mapping. */
    static List<Located<String>> present(Values values, Key<?>... keys) {
        return Stream.of(keys)
                .flatMap(key -> values.positionOf(key).map(place -> new Located<>(key.name(), place)).stream())
                .toList();
    }

    /** Reports keys that are meant for another protocol than the controller's. */
    public static void refuse(List<Located<String>> keys, String protocol, Part controller, Findings findings) {
        for (Located<String> key : keys) {
            findings.add(
                    key.position(),
                    Code.WRONG_PROTOCOL,
                    "'" + key.value() + "' is only for " + protocol + " controllers, and the " + controller.name()
                            + " is not one",
                    "remove it, or correct 'controller'");
        }
    }
}
