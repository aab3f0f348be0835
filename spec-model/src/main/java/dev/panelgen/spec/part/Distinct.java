package dev.panelgen.spec.part;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Finds the things in a list that ought to differ and do not. */
public final class Distinct {
    private Distinct() {}

    /** Calls back with the first item of a key and each later one that has the same. */
    public static <T> void by(List<T> items, Function<T, ?> key, BiConsumer<T, T> repeat) {
        Map<Object, T> firsts = new HashMap<>();
        for (T item : items) {
            T first = firsts.putIfAbsent(key.apply(item), item);
            if (first != null) {
                repeat.accept(first, item);
            }
        }
    }

    /** Reports names that would become one identifier, or differ only in case or punctuation. */
    public static <T> void names(
            List<T> items,
            Function<T, String> name,
            Function<T, Position> position,
            UnaryOperator<String> identifier,
            Findings findings) {
        by(
                items,
                item -> identifier.apply(name.apply(item)).toLowerCase(Locale.ROOT),
                (first, second) -> findings.add(Diagnostic.at(
                                position.apply(second),
                                Code.NAME_CLASH,
                                "'" + name.apply(second) + "' and '" + name.apply(first) + "' would both be "
                                        + identifier.apply(name.apply(second)) + " in Java",
                                "rename one: only ASCII letters and digits tell names apart, and their case does not")
                        .and(position.apply(first), "'" + name.apply(first) + "' stands here")));
    }
}
