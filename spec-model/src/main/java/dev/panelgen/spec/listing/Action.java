package dev.panelgen.spec.listing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the init does, in order, once functions are followed and arguments are evaluated. */
sealed interface Action {
    /** The tokens are those of the whole statement. The guard is the branch or loop that may or may not run it. */
    record Call(
            Token name,
            List<Operand> arguments,
            List<Token> tokens,
            @Nullable Token guard) implements Action {
        String function() {
            return name.text();
        }

        Call with(List<Operand> others) {
            return new Call(name, others, tokens, guard);
        }
    }

    record Delay(
            Delays.Amount amount,
            List<Token> tokens,
            @Nullable Token guard) implements Action {}

    /** A table of commands; the members are those of its rows' struct, where the listing declares that. */
    record Table(Token at, Value.Array array, List<String> members) implements Action {}

    /** Any other statement, or a line of text. */
    record Other(List<Token> tokens, @Nullable Token guard) implements Action {}
}
