package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros that a listing has defined so far, and their expansion. */
final class Macros {
    private static final String REST = "__VA_ARGS__";

    private final Map<String, Macro> defined = new HashMap<>();
    private final Set<String> removed = new HashSet<>();
    private final Set<String> expanding = new HashSet<>();
    private int work;

    /** The parameters are null unless it is used like a function. */
    private record Macro(
            @Nullable List<String> parameters,
            boolean variadic,
            List<Token> body,
            @Nullable Position doubt) {}

    /** Takes what follows {@code #define}. */
    void define(List<Token> line, @Nullable Position doubt) {
        Token name = line.get(0);
        int close = Tokens.is(line, 1, "(") && touches(name, line.get(1)) ? Tokens.closing(line, 1) : -1;
        if (close < 0) {
            defined.put(name.text(), new Macro(null, false, Tokens.from(line, 1), doubt));
            return;
        }
        List<String> parameters = Tokens.split(line.subList(2, close), ",").stream()
                .map(parameter ->
                        parameter.get(0).is("...") ? REST : parameter.get(0).text())
                .toList();
        defined.put(
                name.text(), new Macro(parameters, line.get(close - 1).is("..."), Tokens.from(line, close + 1), doubt));
    }

    void remove(Token name, @Nullable Position doubt) {
        if (doubt == null) {
            defined.remove(name.text());
            removed.add(name.text());
        } else {
            defined.computeIfPresent(
                    name.text(), (key, old) -> new Macro(old.parameters, old.variadic, old.body, doubt));
        }
    }

    /** Returns nothing for a name that the listing does not settle, since a header or the compiler may define it. */
    Optional<Boolean> isDefined(String name) {
        Macro macro = defined.get(name);
        if (macro == null) {
            return removed.contains(name) ? Optional.of(false) : Optional.empty();
        }
        return macro.doubt == null ? Optional.of(true) : Optional.empty();
    }

    List<Token> expand(List<Token> tokens) {
        return expand(tokens, 0);
    }

    private List<Token> expand(List<Token> tokens, int depth) {
        List<Token> result = new ArrayList<>();
        int next = 0;
        while (next < tokens.size()) {
            Token use = tokens.get(next);
            spend(1, use);
            Macro macro = expanding.contains(use.text()) ? null : defined.get(use.text());
            int last = macro == null ? -1 : lastOfUse(macro, tokens, next);
            if (macro == null || last < 0) {
                result.add(use);
                next++;
                continue;
            }
            Refusal.checkDepth(depth, use, "macros");
            List<Token> body = substitute(macro, use, last == next ? List.of() : tokens.subList(next + 2, last), depth);
            expanding.add(use.text());
            List<Token> expanded = expand(body, depth + 1);
            expanding.remove(use.text());
            if (!expanded.isEmpty()) {
                expanded.set(
                        0,
                        expanded.get(0)
                                .startingLine(use.startsLine())
                                .withComment(Tokens.comments(tokens.subList(next, last + 1))));
            }
            result.addAll(expanded);
            next = last + 1;
        }
        return result;
    }

    /** Returns the index at which a use ends, or -1 if the name is to stay as it is. */
    private int lastOfUse(Macro macro, List<Token> tokens, int at) {
        if (macro.parameters == null) {
            return at;
        }
        if (!Tokens.is(tokens, at + 1, "(")) {
            return -1;
        }
        int close = Tokens.closing(tokens, at + 1);
        spend((close < 0 ? tokens.size() : close) - at, tokens.get(at));
        return Tokens.is(tokens, close + 1, ";") && nameSaysMore(tokens.get(at).text(), macro) ? -1 : close;
    }

    /** The body of a macro such as WRITE_CMD(x) only toggles pins. */
    private static boolean nameSaysMore(String name, Macro macro) {
        Role role = Role.of(name);
        return Delays.unitOf(name).isPresent()
                || (role.writes()
                        && (macro.variadic
                                || Tokens.called(macro.body).stream()
                                        .map(Role::of)
                                        .noneMatch(inner -> inner == role || inner == Role.COMMAND)));
    }

    private List<Token> substitute(Macro macro, Token use, List<Token> inside, int depth) {
        List<String> parameters = macro.parameters == null ? List.of() : macro.parameters;
        List<Token> result = new ArrayList<>();
        for (int i = 0; i < macro.body.size(); i++) {
            Token token = macro.body.get(i);
            if (token.is("##")) {
                continue;
            }
            int parameter = parameters.indexOf(token.text());
            boolean glued = Tokens.is(macro.body, i - 1, "##");
            List<Token> part = List.of(token.usedAt(use));
            if (parameter >= 0) {
                part = argument(inside, parameter, macro.variadic && parameter == parameters.size() - 1);
                spend(inside.size(), use);
                part = glued || Tokens.is(macro.body, i + 1, "##") ? part : expand(part, depth + 1);
            }
            spend(part.size(), use);
            int last = result.size() - 1;
            if (glued && last >= 0 && !part.isEmpty() && result.get(last).kind() != Token.Kind.SYMBOL) {
                Token left = result.get(last);
                spend(left.text().length() + part.get(0).text().length(), use);
                result.set(
                        last,
                        left.withText(left.kind(), left.text() + part.get(0).text()));
                part = Tokens.from(part, 1);
            }
            part.forEach(it -> result.add(it.withComment("").startingLine(false).under(macro.doubt)));
        }
        return result;
    }

    private static List<Token> argument(List<Token> inside, int index, boolean withRest) {
        List<Token> rest = inside;
        int start = 0;
        for (int i = 0; i < index; i++) {
            int comma = Tokens.find(rest, ",");
            start = comma < 0 ? inside.size() : start + comma + 1;
            rest = Tokens.from(inside, start);
        }
        int comma = withRest ? -1 : Tokens.find(rest, ",");
        return comma < 0 ? rest : rest.subList(0, comma);
    }

    private void spend(int tokens, Token at) {
        work += tokens;
        Refusal.checkSize(work, at, "expanding the macros takes");
    }

    private static boolean touches(Token name, Token next) {
        return next.position().column()
                == name.position().column() + name.text().length();
    }
}
