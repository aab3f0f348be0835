package dev.panelgen.spec.listing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Splits tokens into statements. Listings come out of PDFs with headings, broken comments and lost brackets, so nothing
 * is a syntax error: a statement also ends with its line, unless it plainly goes on.
 */
final class Parser {
    private final List<Token> tokens;
    private final int[] partner;
    private int next;

    private Parser(List<Token> tokens) {
        this.tokens = tokens;
        this.partner = partners(tokens);
    }

    static List<Statement> parse(List<Token> tokens) {
        return new Parser(tokens).until(tokens.size(), 0);
    }

    private List<Statement> until(int end, int depth) {
        List<Statement> statements = new ArrayList<>();
        while (next < end) {
            statements.addAll(statement(end, depth));
        }
        return statements;
    }

    private List<Statement> statement(int end, int depth) {
        if (next >= end) {
            return List.of();
        }
        Token first = tokens.get(next);
        Refusal.checkDepth(depth, first, "statements");
        if (first.is("{") && !isRow(next)) {
            return block(end, depth);
        }
        if (first.is(";") || first.is("}")) {
            next++;
            return List.of();
        }
        if (first.is("do")) {
            next++;
            List<Statement> body = statement(end, depth + 1);
            List<Token> head = hasHead("while") ? head() : List.of();
            return Tokens.text(head).matches("0|false")
                    ? body
                    : List.of(new Statement.Control(first, head, body, List.of()));
        }
        if (hasHead("if|for|while|switch")) {
            List<Token> head = head();
            List<Statement> body = statement(end, depth + 1);
            boolean hasElse = first.is("if") && Tokens.is(tokens, next, "else");
            next += hasElse ? 1 : 0;
            return List.of(new Statement.Control(first, head, body, hasElse ? statement(end, depth + 1) : List.of()));
        }
        if (first.is("else")) {
            next++;
            return List.of(new Statement.Control(first, List.of(), statement(end, depth + 1), List.of()));
        }
        return simple(end, depth);
    }

    private List<Statement> block(int end, int depth) {
        int close = partner[next] < 0 ? end : Math.min(end, partner[next]);
        next++;
        List<Statement> body = until(close, depth + 1);
        next = Math.max(next, Math.min(end, close + 1));
        return body;
    }

    private boolean hasHead(String keywords) {
        return Tokens.is(tokens, next + 1, "(")
                && partner[next + 1] >= 0
                && tokens.get(next).text().matches(keywords);
    }

    private List<Token> head() {
        int open = next + 1;
        next = partner[open] + 1;
        return tokens.subList(open + 1, partner[open]);
    }

    private List<Statement> simple(int end, int depth) {
        int start = next;
        boolean assigns = false;
        int parameters = -1;
        do {
            Token token = tokens.get(next);
            if (token.is("{") && !assigns && parameters > start) {
                return List.of(function(parameters, end, depth));
            }
            if (token.is("{") && !assigns && tokens.get(start).text().matches("namespace|class|extern")) {
                return block(end, depth);
            }
            assigns |= token.is("=");
            parameters = token.is("(") && partner[next] >= 0 ? next : parameters;
            next = Math.max(next, partner[next]) + 1;
        } while (next < end && !endsBefore(start, assigns, parameters));
        List<Token> run = new ArrayList<>(tokens.subList(start, next));
        if (Tokens.is(tokens, next, ";")) {
            Tokens.addComment(run, tokens.get(next++).comment());
        }
        return List.of(new Statement.Simple(run));
    }

    private boolean endsBefore(int start, boolean assigns, int parameters) {
        Token token = tokens.get(next);
        Token previous = tokens.get(next - 1);
        if (token.is(";") || token.is("}")) {
            return true;
        }
        boolean declares = Literals.isType(tokens.get(start).text());
        if (token.is("{")) {
            // A block behind a call that has lost its semicolon, or behind a heading.
            boolean belongs = assigns || declares || parameters > start || isRow(start);
            return !belongs && !tokens.get(start).text().matches("namespace|class");
        }
        if (!token.startsLine() || token.kind() == Token.Kind.SYMBOL) {
            return false;
        }
        boolean awaitsOperand = previous.kind() == Token.Kind.SYMBOL && !previous.closes();
        return assigns ? !awaitsOperand : !declares || previous.is(")");
    }

    private Statement function(int parameters, int end, int depth) {
        List<Token> names = Tokens.split(tokens.subList(parameters + 1, partner[parameters]), ",").stream()
                .map(parameter -> parameter.stream()
                        .filter(Token::isName)
                        .reduce((a, b) -> b)
                        .orElse(parameter.get(0)))
                .filter(name -> !name.is("void"))
                .toList();
        int open = next;
        List<Statement> body = block(end, depth);
        return new Statement.Function(tokens.get(parameters - 1), names, body, tokens.subList(open, next));
    }

    /** Rows of a table may be pasted without its declaration. */
    private boolean isRow(int open) {
        return Tokens.is(tokens, open, "{") && Tokens.is(tokens, open + 2, ",") && partner[open] >= 0;
    }

    /** A parenthesis that is still open at a semicolon was part of some prose, and gets no partner. */
    private static int[] partners(List<Token> tokens) {
        int[] partner = new int[tokens.size()];
        Arrays.fill(partner, -1);
        Deque<Integer> braces = new ArrayDeque<>();
        Deque<Integer> others = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Deque<Integer> open = token.is("{") || token.is("}") ? braces : others;
            if (token.opens()) {
                open.push(i);
            } else if (token.closes() && !open.isEmpty()) {
                partner[open.pop()] = i;
            } else if (token.is(";") && !others.isEmpty() && !Tokens.is(tokens, others.element() - 1, "for")) {
                others.clear();
            }
        }
        return partner;
    }
}
