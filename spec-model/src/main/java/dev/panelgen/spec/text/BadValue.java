package dev.panelgen.spec.text;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Located;
import java.util.Optional;
import java.util.function.Function;

/** A piece of text is not the value that belongs there. Whoever knows the place turns this into a finding. */
public final class BadValue extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Code code;
    private final String problem;
    private final String fix;

    /** Takes the finding's kind, what is wrong and what to do. */
    public BadValue(Code code, String problem, String fix) {
        super(problem + "; " + fix);
        this.code = code;
        this.problem = problem;
        this.fix = fix;
    }

    /** {@return what a parser makes of a text, or nothing after reporting why it failed} */
    public static <T> Optional<T> attempt(Located<String> text, Function<String, T> parser, Findings findings) {
        try {
            return Optional.of(parser.apply(text.value()));
        } catch (BadValue bad) {
            findings.add(text.position(), bad.code, bad.problem, bad.fix);
            return Optional.empty();
        }
    }
}
