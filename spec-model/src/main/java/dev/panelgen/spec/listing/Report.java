package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The findings that all readers share. The advice says what to do about an unknown macro. */
record Report(Findings findings, UnaryOperator<String> advice) {
    void skipped(Token at, String what) {
        findings.add(at.position(), Code.SKIPPED_STATEMENT, what, "if the module needs it, add it to the steps");
    }

    void inferred(Token at, String what, String fix) {
        findings.add(at.position(), Code.INFERRED_READING, what, fix);
    }

    void unreadable(Token at, String problem, String fix) {
        findings.add(at.position(), Code.UNREADABLE_LISTING, problem, fix);
    }

    /** Returns whether a statement is sure to run once, after reporting if not. */
    boolean isCertain(List<Token> statement, @Nullable Token guard) {
        Optional<Position> doubt = Tokens.doubt(statement);
        if (doubt.isPresent() || (guard != null && guard.is("#if"))) {
            unknown(Value.Unknown.undecided(guard != null ? doubt.orElse(guard.position()) : doubt.orElseThrow()));
        } else if (guard != null) {
            findings.add(
                    guard.position(),
                    Code.UNDECIDED_BRANCH,
                    "this '" + guard.text() + "' holds steps, and the listing does not say "
                            + (guard.text().matches("for|while|do") ? "what each round sends" : "whether they run"),
                    "replace it with the statements that run for your module");
        }
        return doubt.isEmpty() && guard == null;
    }

    /** Returns a number from 0 to a limit, or nothing after reporting why not. */
    Optional<Long> number(Operand operand, long most, String what) {
        Optional<Long> number = operand.value().number();
        if (operand.value() instanceof Value.Unknown unknown) {
            unknown(unknown);
        } else if (number.isEmpty()) {
            unreadable(operand.first(), "a list stands where " + what + " belongs", "write one number");
        } else if (number.get() < 0 || number.get() > most) {
            findings.add(
                    operand.first().position(),
                    Code.DOES_NOT_FIT,
                    number.get() + " does not fit " + what,
                    "give a value from 0 to " + most);
            return Optional.empty();
        }
        return number;
    }

    void unknown(Value.Unknown value) {
        if (value.code() == Code.UNKNOWN_MACRO) {
            findings.add(
                    value.position(),
                    value.code(),
                    "the listing does not define '" + value.detail() + "'",
                    advice.apply(value.detail()));
        } else {
            findings.add(
                    value.position(),
                    value.code(),
                    value.detail(),
                    value.code() == Code.UNDECIDED_BRANCH
                            ? "put a #define or an #undef for each of its names above it, or keep only your branch"
                            : "write the value as a number");
        }
    }
}
