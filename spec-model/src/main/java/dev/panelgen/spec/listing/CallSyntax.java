package dev.panelgen.spec.listing;

import java.util.List;
import java.util.Optional;

/** A statement that is one call; the arguments are what its parentheses hold. */
record CallSyntax(Token name, List<Token> arguments) {
    /** Looks through {@code ret =}, {@code return}, {@code (void)}, a receiver and an error-checking macro. */
    static Optional<CallSyntax> of(List<Token> statement) {
        int equals = Math.max(Tokens.find(statement, "="), Tokens.find(statement, "|="));
        List<Token> tokens = Tokens.from(statement, Tokens.is(statement, 0, "return") ? 1 : equals + 1);
        tokens = Tokens.is(tokens, 0, "(") && Tokens.is(tokens, 1, "void") ? Tokens.from(tokens, 3) : tokens;
        return plain(tokens).map(call -> call.isCheck() ? call.checked().orElse(call) : call);
    }

    private static Optional<CallSyntax> plain(List<Token> tokens) {
        int open = Tokens.find(tokens, "(");
        if (open < 1 || open % 2 == 0 || Tokens.closing(tokens, open) != tokens.size() - 1) {
            return Optional.empty();
        }
        for (int i = 0; i < open; i++) {
            if (i % 2 == 0 ? !tokens.get(i).isName() : !tokens.get(i).text().matches("\\.|->|::")) {
                return Optional.empty();
            }
        }
        return Optional.of(new CallSyntax(tokens.get(open - 1), tokens.subList(open + 1, tokens.size() - 1)));
    }

    private boolean isCheck() {
        return name.text().matches("\\w*(CHECK|ON_ERR|ASSERT|TRY)\\w*");
    }

    private Optional<CallSyntax> checked() {
        return Tokens.split(arguments, ",").stream().findFirst().flatMap(CallSyntax::plain);
    }
}
