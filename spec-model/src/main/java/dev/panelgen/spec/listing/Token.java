package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Position;
import org.jspecify.annotations.Nullable;

/**
 * One word or sign of a listing.
 *
 * @param position for a token out of a macro, where the macro is used
 * @param comment the comments above it, and those behind it on its line
 * @param written the name of the macro that it came from, or else its text
 * @param doubt the undecided {@code #if} on which it depends
 */
record Token(
        Kind kind,
        String text,
        Position position,
        boolean startsLine,
        String comment,
        String written,
        @Nullable Position doubt) {
    enum Kind {
        NAME,
        NUMBER,
        CHARACTER,
        STRING,
        SYMBOL
    }

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    Token withComment(String other) {
        return new Token(kind, text, position, startsLine, other, written, doubt);
    }

    Token withText(Kind otherKind, String other) {
        return new Token(otherKind, other, position, startsLine, comment, written, doubt);
    }

    Token under(@Nullable Position condition) {
        return condition == null ? this : new Token(kind, text, position, startsLine, comment, written, condition);
    }

    /** Returns this token of a macro's body as it stands where the macro is used. */
    Token usedAt(Token use) {
        return new Token(kind, text, use.position, false, "", use.written, doubt).under(use.doubt);
    }

    Token startingLine(boolean starts) {
        return new Token(kind, text, position, starts, comment, written, doubt);
    }
}
