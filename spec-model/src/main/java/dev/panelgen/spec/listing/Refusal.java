package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;

/** Ends the reading of a listing that passes one of the bounds on time and memory. */
final class Refusal extends RuntimeException {
    /** The deepest that brackets, statements, macros and calls may each be nested. */
    static final int DEEPEST = 64;

    /** The most tokens that each stage handles. */
    static final int MOST_TOKENS = 500_000;

    private static final long serialVersionUID = 1L;

    private final transient Diagnostic finding;

    Refusal(Token at, String problem) {
        super(problem);
        finding =
                Diagnostic.at(at.position(), Code.TOO_LARGE, problem, "keep only the init code, and simplify it here");
    }

    static void checkDepth(int depth, Token at, String what) {
        if (depth > DEEPEST) {
            throw new Refusal(at, what + " are nested more than " + DEEPEST + " deep");
        }
    }

    static void checkSize(int tokens, Token at, String what) {
        if (tokens > MOST_TOKENS) {
            throw new Refusal(at, what + " more than " + MOST_TOKENS + " tokens");
        }
    }

    Diagnostic finding() {
        return finding;
    }
}
