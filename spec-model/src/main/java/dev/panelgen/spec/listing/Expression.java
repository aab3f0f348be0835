package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Evaluates a constant expression or an initialiser. */
final class Expression {
    private final List<Token> tokens;
    private final Variables variables;
    private int depth;
    private int next;

    private Expression(List<Token> tokens, Variables variables, int depth) {
        this.tokens = tokens;
        this.variables = variables;
        this.depth = depth;
    }

    /** An empty expression, which a macro with no body leaves, is an array of nothing. */
    static Value evaluate(List<Token> tokens, Variables variables) {
        return new Expression(tokens, variables, 0).whole();
    }

    /** Evaluates each of a list's items. */
    static List<Operand> operands(List<Token> list, Variables variables) {
        return new Expression(list, variables, 0).items(list);
    }

    private Value whole() {
        if (tokens.isEmpty()) {
            return array(List.of());
        }
        Value value = conditional();
        if (next < tokens.size() && !(value instanceof Value.Unknown)) {
            value = unreadable(tokens.get(next));
        }
        Optional<Position> doubt = Tokens.doubt(tokens);
        return doubt.isPresent() ? Value.Unknown.undecided(doubt.get()) : value;
    }

    private List<Operand> items(List<Token> list) {
        List<Operand> items = new ArrayList<>();
        for (List<Token> item : Tokens.split(list, ",")) {
            boolean designated =
                    item.size() > 3 && item.get(0).is(".") && item.get(2).is("=");
            items.add(new Operand(
                    inner(designated ? Tokens.from(item, 3) : item),
                    item,
                    designated ? item.get(1).text() : ""));
        }
        return items;
    }

    private Value inner(List<Token> part) {
        return new Expression(part, variables, depth + 1).whole();
    }

    private Value conditional() {
        Value condition = binary(0);
        if (!accept("?")) {
            return condition;
        }
        Refusal.checkDepth(++depth, tokens.get(next - 1), "expressions");
        Value yes = conditional();
        Value no = accept(":") ? conditional() : unreadable(tokens.get(0));
        depth--;
        return condition.number().map(value -> value != 0 ? yes : no).orElse(condition);
    }

    private Value binary(int least) {
        Value left = unary();
        while (next < tokens.size() && Operators.level(tokens.get(next).text()) >= least) {
            Token operator = tokens.get(next++);
            left = Operators.apply(operator, left, binary(Operators.level(operator.text()) + 1));
        }
        return left;
    }

    private Value unary() {
        if (next >= tokens.size()) {
            return unreadable(tokens.get(tokens.size() - 1));
        }
        Token token = tokens.get(next++);
        Refusal.checkDepth(++depth, token, "expressions");
        Value value = switch (token.text()) {
            case "+", "-" -> Operators.apply(token, new Value.Known(0), unary());
            case "~" -> Operators.apply(token.withText(token.kind(), "^"), new Value.Known(-1), unary());
            case "!" -> Operators.apply(token.withText(token.kind(), "=="), new Value.Known(0), unary());
            case "&" -> address(token);
            case "(" -> parenthesis(token);
            case "{" -> bracketed(next - 1).map(list -> array(items(list))).orElseGet(() -> unreadable(token));
            default -> primary(token);
        };
        depth--;
        return value;
    }

    private Value address(Token ampersand) {
        if (next + 4 == tokens.size()
                && Tokens.text(Tokens.from(tokens, next + 1)).equals("[0]")) {
            next = tokens.size();
            return variables.get(tokens.get(next - 4));
        }
        Value target = unary();
        return target instanceof Value.Known ? array(List.of(new Operand(target, List.of(ampersand), ""))) : target;
    }

    private Value parenthesis(Token open) {
        List<Token> inside = bracketed(next - 1).orElse(List.of());
        if (inside.isEmpty()) {
            return unreadable(open);
        }
        boolean isCast = Literals.isType(inside.get(0).text())
                && !Tokens.is(inside, 1, "(")
                && !variables.has(inside.get(0).text());
        return isCast ? Literals.cast(inside.stream().map(Token::text).toList(), unary()) : inner(inside);
    }

    private Value primary(Token token) {
        return switch (token.kind()) {
            case NUMBER -> Literals.number(token);
            case STRING -> array(Literals.letters(token));
            case CHARACTER ->
                Literals.letters(token).size() == 1
                        ? Literals.letters(token).get(0).value()
                        : unreadable(token);
            case NAME -> named(token);
            case SYMBOL -> unreadable(token);
        };
    }

    private Value named(Token first) {
        Token name = first;
        while (Tokens.is(tokens, next, "::") && next + 1 < tokens.size()) {
            name = tokens.get(next + 1);
            next += 2;
        }
        if (name.text().endsWith("_cast") && accept("<")) {
            List<String> type = new ArrayList<>();
            while (next < tokens.size() && !accept(">")) {
                type.add(tokens.get(next++).text());
            }
            return Literals.cast(type, unary());
        }
        if (Tokens.is(tokens, next, "(")) {
            List<Token> argument = bracketed(next).orElse(List.of());
            return argument.isEmpty() ? notConstant(name) : function(name, argument);
        }
        if (name.is("sizeof") && next < tokens.size()) {
            return size(name, List.of(tokens.get(next++)));
        }
        Value value = variables.get(name);
        if (Tokens.is(tokens, next, "[")) {
            long index =
                    bracketed(next).flatMap(inside -> inner(inside).number()).orElse(-1L);
            return value instanceof Value.Array array
                            && index >= 0
                            && index < array.items().size()
                    ? array.items().get((int) index).value()
                    : Value.Unknown.because(name, "this item of '" + name.text() + "' is not known");
        }
        return value;
    }

    private Value function(Token name, List<Token> argument) {
        return switch (name.text()) {
            case "BIT", "_BV", "bit" ->
                Operators.apply(name.withText(Token.Kind.SYMBOL, "<<"), new Value.Known(1), inner(argument));
            case "sizeof" -> size(name, argument);
            case "ARRAY_SIZE" ->
                inner(argument) instanceof Value.Array array
                        ? new Value.Known(array.items().size())
                        : notConstant(name);
            default ->
                Literals.isType(name.text()) ? Literals.cast(List.of(name.text()), inner(argument)) : notConstant(name);
        };
    }

    private Value size(Token sizeof, List<Token> of) {
        long bytes = Literals.sizeOf(of.stream().map(Token::text).toList());
        if (variables.get(of.get(0)) instanceof Value.Array array) {
            bytes = (long) Literals.sizeOf(array.type())
                    * (of.size() == 1 ? array.items().size() : 1);
        } else if (inner(of) instanceof Value.Array literal) {
            bytes *= literal.items().size();
        }
        return bytes > 0 ? new Value.Known(bytes) : Value.Unknown.because(sizeof, "this size is not known");
    }

    /** Moves past the brackets that open at an index, and returns what they hold. */
    private Optional<List<Token>> bracketed(int open) {
        int close = Tokens.closing(tokens, open);
        next = close < 0 ? tokens.size() : close + 1;
        return close < 0 ? Optional.empty() : Optional.of(tokens.subList(open + 1, close));
    }

    private boolean accept(String text) {
        boolean found = Tokens.is(tokens, next, text);
        next += found ? 1 : 0;
        return found;
    }

    private static Value array(List<Operand> items) {
        return new Value.Array(items, "", List.of());
    }

    private static Value notConstant(Token function) {
        return Value.Unknown.because(function, "the listing does not say what " + function.text() + "() gives");
    }

    private static Value unreadable(Token at) {
        return Value.Unknown.because(at, "this is no constant expression, because of '" + at.text() + "'");
    }
}
