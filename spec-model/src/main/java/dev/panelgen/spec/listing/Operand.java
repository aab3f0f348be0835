package dev.panelgen.spec.listing;

import java.util.List;

/**
 * An argument of a call, or an item of an array.
 *
 * @param tokens never empty
 * @param member the member that a designated initialiser names, or empty
 */
record Operand(Value value, List<Token> tokens, String member) {
    Token first() {
        return tokens.get(0);
    }

    String text() {
        return Tokens.text(tokens);
    }

    boolean isArray() {
        return value instanceof Value.Array;
    }

    boolean isNull() {
        return tokens.get(tokens.size() - 1).text().matches("NULL|nullptr");
    }

    Operand with(Value other) {
        return new Operand(other, tokens, member);
    }
}
