package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.diagnostic.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Wording that the goals' messages share. */
final class Words {
    private Words() {}

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as "1 error and 2 warnings". */
    static String tally(Collection<Diagnostic> findings) {
        long errors = findings.stream().filter(Diagnostic::isError).count();
        return count(errors, "error") + " and " + count(findings.size() - errors, "warning");
    }

    /** The choice that a parameter's value names; if none, an error that lists them. */
    static <T> T choose(String parameter, String value, List<T> choices, Function<T, String> name)
            throws GenerationException {
        return choices.stream()
                .filter(choice -> name.apply(choice).equalsIgnoreCase(value.strip()))
                .findFirst()
                .orElseThrow(() -> new GenerationException(
                        Failure.BAD_PARAMETER,
                        parameter + " cannot be '" + value + "'. Choose one of: "
                                + choices.stream().map(name).collect(Collectors.joining(", ")) + "."));
    }
}
