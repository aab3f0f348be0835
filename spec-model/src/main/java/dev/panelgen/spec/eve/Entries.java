package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Values;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One table of a controller, as far as it could be read.
 *
 * @param kind what an entry is called in a sentence
 * @param sound whether it was read without an error, so that a missing entry is really missing
 */
record Entries<T>(String kind, List<T> items, Function<T, Heading> heading, boolean sound, Position position) {
    static <T> Entries<T> of(String kind, Values values, Key<List<T>> key, Function<T, Heading> heading) {
        return new Entries<>(
                kind,
                values.list(key),
                heading,
                values.isSound(key) && (!key.required() || values.find(key).isPresent()),
                values.positionOf(key).orElse(values.start()));
    }

    Entries<T> with(List<T> others) {
        return new Entries<>(kind, others, heading, sound, position);
    }

    /** Resolves each entry. One that gives nothing has been reported, and leaves the table unsound. */
    <R> Entries<R> resolve(Function<T, Optional<R>> resolver, Function<R, Heading> resolvedHeading) {
        List<R> resolved =
                items.stream().map(resolver).flatMap(Optional::stream).toList();
        return new Entries<>(kind, resolved, resolvedHeading, sound && resolved.size() == items.size(), position);
    }

    List<Heading> headings() {
        return items.stream().map(heading).toList();
    }

    /** Returns the entry of a name, or nothing after reporting that there is none. */
    Optional<T> find(Located<String> name, Findings findings) {
        Optional<T> found = items.stream()
                .filter(item -> heading.apply(item).name().equals(name.value()))
                .findFirst();
        if (found.isEmpty() && sound) {
            findings.add(
                    name.position(),
                    Code.UNKNOWN_NAME,
                    "the controller has no " + kind + " '" + name.value() + "'",
                    () -> advice(name.value()));
        }
        return found;
    }

    private String advice(String written) {
        List<String> names = headings().stream().map(Heading::name).toList();
        return names.stream()
                .filter(known -> HeadingKeys.bare(known).equalsIgnoreCase(written))
                .findFirst()
                .map(known -> "did you mean '" + known + "'?")
                .orElseGet(() -> Spelling.advice(written, names));
    }

    void distinct(Function<T, String> key, String fix, Findings findings) {
        Distinct.by(
                items,
                key,
                (first, second) ->
                        findings.add(clash(Code.DUPLICATE, first, second, "are both " + key.apply(first), fix)));
    }

    /** Reports entries whose bytes overlap. */
    void apart(Function<T, Integer> start, Function<T, Integer> bytes, Findings findings) {
        List<T> sorted = items.stream().sorted(Comparator.comparing(start)).toList();
        for (int i = 1; i < sorted.size(); i++) {
            T below = sorted.get(i - 1);
            int address = start.apply(sorted.get(i));
            if (address - start.apply(below) < bytes.apply(below)) {
                findings.add(clash(
                        Code.ADDRESS_OVERLAP,
                        below,
                        sorted.get(i),
                        "both cover address " + Hex.of(address),
                        "correct the address or the size of one of them"));
            }
        }
    }

    Diagnostic clash(Code code, T first, T second, String problem, String fix) {
        Heading one = heading.apply(first);
        Heading other = heading.apply(second);
        return Diagnostic.at(other.position(), code, other.name() + " and " + one.name() + " " + problem, fix)
                .and(one.position(), one.name() + " stands here");
    }
}
