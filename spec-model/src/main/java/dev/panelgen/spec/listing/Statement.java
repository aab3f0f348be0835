package dev.panelgen.spec.listing;

import java.util.List;

/** As much of C's structure as init code needs. */
sealed interface Statement {
    /** A call, a declaration, an assignment, or a line of text. It is never empty. */
    record Simple(List<Token> tokens) implements Statement {}

    /** An {@code if}, a {@code switch} or a loop; the head is what its parentheses hold. */
    record Control(Token keyword, List<Token> head, List<Statement> body, List<Statement> otherwise)
            implements Statement {}

    /** A function's definition; the tokens are those of its body. */
    record Function(Token name, List<Token> parameters, List<Statement> body, List<Token> tokens)
            implements Statement {}
}
