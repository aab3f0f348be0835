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
    /** A nested class's file is named for a part, a register and a field, and a file's name holds 255 bytes. */
    private static final int MOST_LETTERS = 64;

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

    /** Reports names that make no identifier, that would become one, or that differ only in case or punctuation. */
    public static <T> void names(
            List<T> items,
            Function<T, String> name,
            Function<T, Position> position,
            UnaryOperator<String> identifier,
            Findings findings) {
        by(
                items.stream()
                        .filter(item -> isUsable(name.apply(item), position.apply(item), findings))
                        .toList(),
                item -> identifier.apply(name.apply(item)).toLowerCase(Locale.ROOT),
                (first, second) -> findings.add(Diagnostic.at(
                                position.apply(second),
                                Code.NAME_CLASH,
                                "'" + name.apply(second) + "' and '" + name.apply(first) + "' would both be "
                                        + identifier.apply(name.apply(second)) + " in Java",
                                "rename one: only ASCII letters and digits tell names apart, and their case does not")
                        .and(position.apply(first), "'" + name.apply(first) + "' stands here")));
    }

    /** {@return whether a name makes an identifier, after reporting why not} */
    static boolean isUsable(String name, Position position, Findings findings) {
        long letters = name.chars()
                .filter(c -> c < 0x80 && Character.isLetterOrDigit(c))
                .count();
        if (letters == 0) {
            findings.add(
                    position,
                    Code.BAD_VALUE,
                    "'" + name + "' has no ASCII letter or digit to make a Java name from",
                    "add some; the Javadoc still shows the whole name");
        } else if (letters > MOST_LETTERS) {
            findings.add(
                    position,
                    Code.TOO_LARGE,
                    "this Java name would have " + letters + " letters and digits, and the limit is " + MOST_LETTERS,
                    "shorten it");
        }
        return letters > 0 && letters <= MOST_LETTERS;
    }
}
