package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shapes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The values of {@code is}. Most are the engine's own constants, so that what it needs is listed once. */
final class Roles {
    private Roles() {}

    static String id(Enum<?> role) {
        return role.name().equals(HeadingKeys.bare(role.name()))
                ? Shapes.idOf(role)
                : HeadingKeys.bare(role.name()).toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <R extends Enum<?>> Key<R> key(Keys keys, String kind, List<R> roles) {
        return keys.optional("is", Shapes.choice(kind + " role", roles, Roles::id), "What a driver uses it for.");
    }

    /** Reports roles that two entries have and, if the table was read whole, roles that none has. */
    static <T> void check(
            Entries<T> table,
            Function<T, Optional<? extends Enum<?>>> roleOf,
            List<? extends Enum<?>> roles,
            Findings findings) {
        List<T> cast = table.items().stream()
                .filter(item -> roleOf.apply(item).isPresent())
                .toList();
        table.with(cast).distinct(item -> id(roleOf.apply(item).orElseThrow()), "leave 'is' on one of them", findings);
        for (Enum<?> role : roles) {
            if (table.sound()
                    && cast.stream().noneMatch(item -> roleOf.apply(item).equals(Optional.of(role)))) {
                findings.add(
                        table.position(),
                        Code.MISSING_ROLE,
                        "no " + table.kind() + " is " + id(role) + ", and every driver needs one",
                        "add 'is: " + id(role) + "' to that " + table.kind());
            }
        }
    }
}
