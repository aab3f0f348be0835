package dev.panelgen.spec.listing;

import java.util.List;

/** C's binary operators, on 64 bits. */
final class Operators {
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<", ">", "<=", ">="),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private Operators() {}

    /** Returns how tightly an operator binds, from 0, or -1 for any other text. */
    static int level(String text) {
        for (int level = 0; level < LEVELS.size(); level++) {
            if (LEVELS.get(level).contains(text)) {
                return level;
            }
        }
        return -1;
    }

    static Value apply(Token operator, Value left, Value right) {
        // One side can settle a logical operator, whatever the other is.
        boolean isOr = operator.is("||");
        if ((isOr || operator.is("&&")) && (hasTruth(left, isOr) || hasTruth(right, isOr))) {
            return truth(isOr);
        }
        if (left instanceof Value.Known a && right instanceof Value.Known b) {
            return apply(operator, a.value(), b.value());
        }
        if (left instanceof Value.Unknown || right instanceof Value.Unknown) {
            return left instanceof Value.Unknown ? left : right;
        }
        return Value.Unknown.because(operator, "this calculates with an array");
    }

    static Value truth(boolean holds) {
        return new Value.Known(holds ? 1 : 0);
    }

    private static boolean hasTruth(Value value, boolean wanted) {
        return value instanceof Value.Known known && (known.value() != 0) == wanted;
    }

    private static Value apply(Token operator, long a, long b) {
        boolean shifts = operator.is("<<") || operator.is(">>");
        if (shifts ? b < 0 || b > 62 : b == 0 && (operator.is("/") || operator.is("%"))) {
            return Value.Unknown.because(operator, "'" + a + " " + operator.text() + " " + b + "' has no value");
        }
        return switch (operator.text()) {
            case "||" -> truth(false);
            case "&&" -> truth(true);
            case "==" -> truth(a == b);
            case "!=" -> truth(a != b);
            case "<" -> truth(a < b);
            case ">" -> truth(a > b);
            case "<=" -> truth(a <= b);
            case ">=" -> truth(a >= b);
            case "|" -> new Value.Known(a | b);
            case "^" -> new Value.Known(a ^ b);
            case "&" -> new Value.Known(a & b);
            case "<<" -> new Value.Known(a << b);
            case ">>" -> new Value.Known(a >> b);
            case "+" -> new Value.Known(a + b);
            case "-" -> new Value.Known(a - b);
            case "*" -> new Value.Known(a * b);
            case "/" -> new Value.Known(a / b);
            default -> new Value.Known(a % b);
        };
    }
}
