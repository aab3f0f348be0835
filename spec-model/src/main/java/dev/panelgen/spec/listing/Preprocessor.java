package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows the directives. Where the listing does not decide a condition, every branch is passed on with a doubt on its
 * tokens: that is an error only if a step comes to depend on it.
 */
final class Preprocessor {
    private final Findings findings;
    private final Macros macros = new Macros();
    private final Deque<Conditional> open = new ArrayDeque<>();

    private static final class Conditional {
        final Token start;
        boolean live;
        boolean taken;

        @Nullable
        Position doubt;

        Conditional(Token start, boolean reachable) {
            this.start = start;
            this.taken = !reachable;
        }
    }

    private Preprocessor(Findings findings) {
        this.findings = findings;
    }

    static List<Token> run(List<Token> tokens, Findings findings) {
        return new Preprocessor(findings).all(tokens);
    }

    private List<Token> all(List<Token> tokens) {
        List<Token> result = new ArrayList<>();
        for (int start = 0; start < tokens.size(); ) {
            boolean isDirective = isDirective(tokens.get(start));
            int end = start + 1;
            while (end < tokens.size()
                    && !(isDirective ? tokens.get(end).startsLine() : isDirective(tokens.get(end)))) {
                end++;
            }
            List<Token> run = tokens.subList(start, end);
            if (isDirective && run.size() > 1) {
                directive(run.get(0), run.get(1).text(), Tokens.from(run, 2), Tokens.from(tokens, end));
            } else if (isLive()) {
                Position doubt = doubt();
                macros.expand(run).forEach(token -> result.add(token.under(doubt)));
            }
            start = end;
        }
        open.forEach(unclosed ->
                findings.add(unclosed.start.position(), Code.UNREADABLE_LISTING, "this #if has no #endif", "add it"));
        return result;
    }

    private void directive(Token hash, String word, List<Token> rest, List<Token> following) {
        switch (word) {
            case "if", "ifdef", "ifndef" -> {
                Refusal.checkDepth(open.size(), hash, "conditions");
                open.push(new Conditional(hash, isLive()));
                branch(hash, word, rest, following);
            }
            case "elif", "else", "endif" -> {
                if (open.isEmpty()) {
                    findings.add(
                            hash.position(),
                            Code.UNREADABLE_LISTING,
                            "this #" + word + " has no #if",
                            "add the #if, or remove this line");
                } else if (word.equals("endif")) {
                    open.pop();
                } else {
                    branch(hash, word, rest, following);
                }
            }
            case "include", "pragma" -> {}
            default -> {
                if (isLive()) {
                    other(hash, word, rest);
                }
            }
        }
    }

    private void other(Token hash, String word, List<Token> rest) {
        boolean named = !rest.isEmpty() && rest.get(0).isName();
        if (named && word.equals("define")) {
            macros.define(rest, doubt());
        } else if (named && word.equals("undef")) {
            macros.remove(rest.get(0), doubt());
        } else {
            findings.add(
                    hash.position(),
                    Code.SKIPPED_STATEMENT,
                    "this line is no directive that panelgen follows",
                    "check that the init does not need it");
        }
    }

    private void branch(Token hash, String word, List<Token> condition, List<Token> following) {
        Conditional conditional = open.element();
        Optional<Boolean> holds = conditional.taken ? Optional.of(false) : decide(hash, word, condition, following);
        conditional.live = holds.orElse(true);
        conditional.taken |= holds.orElse(false);
        if (holds.isEmpty()) {
            conditional.doubt = hash.position();
            findings.add(
                    hash.position(),
                    Code.SKIPPED_STATEMENT,
                    "the listing does not decide this condition, so no step is taken from its branches",
                    "if it matters, put a #define or an #undef above it");
        } else if (!conditional.live && open.stream().skip(1).allMatch(outer -> outer.live)) {
            findings.add(
                    hash.position(),
                    Code.SKIPPED_STATEMENT,
                    "this branch is not compiled, and is left out",
                    "check that the listing is set up for your module");
        }
    }

    private Optional<Boolean> decide(Token hash, String word, List<Token> condition, List<Token> following) {
        if (word.equals("else")) {
            return Optional.of(true);
        }
        if (condition.isEmpty()) {
            return Optional.empty();
        }
        if (word.endsWith("if")) {
            return Expression.evaluate(macros.expand(withDefinedSettled(condition)), new Variables())
                    .number()
                    .map(value -> value != 0);
        }
        String name = condition.get(0).text();
        Optional<Boolean> known = macros.isDefined(name);
        if (known.isEmpty()
                && word.equals("ifndef")
                && Tokens.is(following, 1, "define")
                && Tokens.is(following, 2, name)) {
            if (following.size() > 3 && !following.get(3).startsLine()) {
                findings.add(
                        hash.position(),
                        Code.INFERRED_READING,
                        name + " has the default that follows",
                        "if your build defines it, put that #define above");
            }
            return Optional.of(true);
        }
        return known.map(defined -> defined == word.equals("ifdef"));
    }

    private List<Token> withDefinedSettled(List<Token> condition) {
        List<Token> result = new ArrayList<>();
        for (int next = 0; next < condition.size(); ) {
            Token token = condition.get(next);
            boolean bracketed = Tokens.is(condition, next + 1, "(");
            int name = next + (bracketed ? 2 : 1);
            if (token.is("defined") && name < condition.size()) {
                result.add(macros.isDefined(condition.get(name).text())
                        .map(defined -> token.withText(Token.Kind.NUMBER, defined ? "1" : "0"))
                        .orElse(token));
                next = name + (bracketed ? 2 : 1);
            } else {
                result.add(
                        macros.isDefined(token.text()).equals(Optional.of(false))
                                ? token.withText(Token.Kind.NUMBER, "0")
                                : token);
                next++;
            }
        }
        return result;
    }

    private boolean isLive() {
        return open.stream().allMatch(conditional -> conditional.live);
    }

    private @Nullable Position doubt() {
        for (Conditional conditional : open) {
            if (conditional.doubt != null) {
                return conditional.doubt;
            }
        }
        return null;
    }

    private static boolean isDirective(Token token) {
        return token.startsLine() && token.is("#");
    }
}
