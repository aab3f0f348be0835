package dev.panelgen.spec.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows declarations and assignments into the variables. */
final class Declarations {
    private static final int LONGEST_ARRAY = 4_096;

    private final Variables variables;
    private final Set<String> declared = new HashSet<>();
    private final Map<String, List<String>> structs = new HashMap<>();
    private final Map<String, Action.Table> arrays = new LinkedHashMap<>();

    Declarations(Variables variables) {
        this.variables = variables;
    }

    /** Returns the arrays that have an initialiser, by name, each read as if it were a table. */
    Map<String, Action.Table> arrays() {
        return arrays;
    }

    /**
     * Returns whether that is all the statement does. An assignment to a name that the listing does not declare may set
     * a pin. One that is not certain to run leaves its variable unknown.
     */
    boolean read(List<Token> tokens, boolean certain) {
        Token first = tokens.get(0);
        if (first.is("{")) {
            Action.Table rows = new Action.Table(
                    first, new Value.Array(Expression.operands(tokens, variables), "", List.of()), List.of());
            arrays.put("the rows at line " + first.position().line(), rows);
            return true;
        }
        int equals = Tokens.find(tokens, "=");
        List<Token> left = equals < 0 ? tokens : tokens.subList(0, equals);
        List<String> type = left.stream().map(Token::text).toList();
        boolean declares = (Literals.isType(first.text()) && !variables.has(first.text()) && left.size() > 1)
                || (equals > 1
                        && first.isName()
                        && (tokens.get(1).isName() || tokens.get(1).is("*")));
        if (!declares) {
            return assignment(tokens, certain);
        }
        int brace = Tokens.find(left, "{");
        int close = brace < 0 ? -1 : Tokens.closing(left, brace);
        if (close >= 0) {
            compound(type, left.subList(brace + 1, close));
        }
        for (List<Token> declarator : Tokens.split(Tokens.from(tokens, close + 1), ",")) {
            declare(declarator, type);
        }
        return true;
    }

    private void compound(List<String> type, List<Token> body) {
        if (type.contains("enum")) {
            Value value = new Value.Known(-1);
            for (List<Token> constant : Tokens.split(body, ",")) {
                Token name = constant.get(0);
                value = Tokens.is(constant, 1, "=")
                        ? Expression.evaluate(Tokens.from(constant, 2), variables)
                        : Operators.apply(name.withText(Token.Kind.SYMBOL, "+"), value, new Value.Known(1));
                value = name.doubt() == null ? value : Value.Unknown.undecided(name.doubt());
                variables.set(name, value);
            }
            return;
        }
        List<String> members = Tokens.split(body, ";").stream()
                .flatMap(line -> Tokens.split(line, ",").stream())
                .map(member -> nameOf(member).text())
                .toList();
        for (int index : List.of(type.indexOf("{") - 1, type.lastIndexOf("}") + 1)) {
            if (index >= 0 && index < type.size() && !type.get(index).equals("struct")) {
                structs.put(type.get(index), members);
            }
        }
    }

    private void declare(List<Token> declarator, List<String> type) {
        int equals = Tokens.find(declarator, "=");
        List<Token> left = equals < 0 ? declarator : declarator.subList(0, equals);
        if (left.isEmpty() || type.contains("typedef") || (equals < 0 && Tokens.find(left, "(") >= 0)) {
            return;
        }
        Token name = nameOf(left);
        declared.add(name.text());
        variables.forget(name);
        int open = Tokens.find(left, "[");
        int close = open < 0 ? -1 : Tokens.closing(left, open);
        long size = close < 0
                ? 0
                : Expression.evaluate(left.subList(open + 1, close), variables)
                        .number()
                        .orElse(0L);
        List<Token> right = equals < 0 ? List.of() : Tokens.from(declarator, equals + 1);
        Value value = initial(right);
        if (close >= 0 && value instanceof Value.Array array) {
            List<Operand> items = new ArrayList<>(array.items());
            size = size == 0
                            && equals >= 0
                            && declarator.get(declarator.size() - 1).kind() == Token.Kind.STRING
                    ? items.size() + 1L
                    : size;
            Operand filler = new Operand(
                    equals < 0 ? variables.get(name) : new Value.Known(0), List.of(name.withComment("")), "");
            while (items.size() < Math.min(size, LONGEST_ARRAY)
                    && items.stream().limit(1).noneMatch(Operand::isArray)) {
                items.add(filler);
            }
            Value.Array named = new Value.Array(items, name.text(), type);
            variables.set(name, name.doubt() == null ? named : Value.Unknown.undecided(name.doubt()));
            if (equals >= 0) {
                List<String> members = type.stream()
                        .filter(structs::containsKey)
                        .findFirst()
                        .map(structs::get)
                        .orElse(List.of());
                arrays.put(name.text(), new Action.Table(name, named, members));
            }
        } else if (equals >= 0) {
            variables.set(name, Literals.cast(type, value));
        }
    }

    /** Braces are read item by item, so that a doubt on one item leaves the rest an array. */
    private Value initial(List<Token> right) {
        return Tokens.is(right, 0, "{") && Tokens.closing(right, 0) == right.size() - 1
                ? new Value.Array(Expression.operands(right.subList(1, right.size() - 1), variables), "", List.of())
                : Expression.evaluate(right, variables);
    }

    private boolean assignment(List<Token> tokens, boolean certain) {
        Token name = tokens.get(tokens.size() > 1 && tokens.get(0).text().matches("\\+\\+|--") ? 1 : 0);
        int at = Tokens.is(tokens, 1, "[") ? Tokens.closing(tokens, 1) + 1 : 1;
        if (!name.isName() || at == 0 || at >= tokens.size()) {
            return false;
        }
        Token operator = tokens.get(name.equals(tokens.get(0)) ? at : 0);
        if (!operator.text().matches("([-+*/%&|^]|<<|>>)?=|\\+\\+|--")) {
            return false;
        }
        Value value = Expression.evaluate(Tokens.from(tokens, at + 1), variables);
        if (!operator.is("=")) {
            Token plain = operator.withText(
                    Token.Kind.SYMBOL,
                    operator.text().substring(0, operator.text().length() - 1));
            value = Operators.apply(
                    plain,
                    Expression.evaluate(tokens.subList(0, at), variables),
                    operator.text().endsWith("=") ? value : new Value.Known(1));
        }
        if (!certain) {
            variables.forget(name);
        } else if (at == 1) {
            variables.set(name, value);
        } else {
            setItem(name, Expression.evaluate(tokens.subList(2, at - 1), variables), new Operand(value, tokens, ""));
        }
        return declared.contains(name.text());
    }

    private void setItem(Token name, Value index, Operand item) {
        long at = index.number().orElse(-1L);
        if (variables.get(name) instanceof Value.Array array
                && at >= 0
                && at < array.items().size()
                && array.items().size() <= LONGEST_ARRAY) {
            List<Operand> items = new ArrayList<>(array.items());
            items.set((int) at, item.with(Literals.cast(array.type(), item.value())));
            variables.set(name, new Value.Array(items, array.name(), array.type()));
        } else {
            variables.forget(name);
        }
    }

    private static Token nameOf(List<Token> declarator) {
        int bracket = Tokens.find(declarator, "[");
        return declarator.subList(0, bracket > 0 ? bracket : declarator.size()).stream()
                .filter(token -> token.isName() && !token.is("PROGMEM"))
                .reduce((first, second) -> second)
                .orElse(declarator.get(0));
    }
}
