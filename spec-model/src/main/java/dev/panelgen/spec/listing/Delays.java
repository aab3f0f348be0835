package dev.panelgen.spec.listing;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that names give to delays. A comment or a likely size never does. */
final class Delays {
    private static final Pattern UNIT_BEHIND = Pattern.compile(
            "(?:delay|sleep|wait)_?(?:in_)?[xn]?_?(\\d{0,4})_?(m_?s|u_?s|msecs?|usecs?|milli[a-z]*|micro[a-z]*)(?:_|$)");
    private static final Pattern UNIT_BEFORE = Pattern.compile("(?:^|_)()([mu])s?_?(?:delay|sleep)");
    private static final Pattern TAKES_MILLISECONDS = Pattern.compile("HAL_Delay|pdMS_TO_TICKS|K_MSEC|milliseconds");
    private static final Pattern TAKES_MICROSECONDS = Pattern.compile("k_busy_wait|K_USEC|microseconds");

    private Delays() {}

    /** An amount, and its unit where that is known. */
    record Amount(Operand count, Optional<Duration> unit) {}

    /** Returns the time that a count of one stands for. */
    static Optional<Duration> unitOf(String name) {
        if (TAKES_MILLISECONDS.matcher(name).matches()) {
            return Optional.of(Duration.ofMillis(1));
        }
        if (TAKES_MICROSECONDS.matcher(name).matches()) {
            return Optional.of(Duration.ofNanos(1_000));
        }
        for (Pattern pattern : List.of(UNIT_BEHIND, UNIT_BEFORE)) {
            Matcher matcher = pattern.matcher(Role.words(name));
            if (matcher.find()) {
                boolean micro = matcher.group(2).matches("u.*|micro.*");
                long times = matcher.group(1).isEmpty() ? 1 : Long.parseLong(matcher.group(1));
                return Optional.of(Duration.ofNanos(times * (micro ? 1_000 : 1_000_000)));
            }
        }
        return Optional.empty();
    }

    static Amount of(Token function, List<Operand> arguments, Variables variables) {
        Optional<Duration> unit = unitOf(function.text());
        if (arguments.isEmpty()) {
            // Such as Delay120ms().
            return new Amount(
                    new Operand(new Value.Known(1), List.of(function), ""),
                    unit.filter(it -> function.text().matches(".*\\d_?\\w[sS]")));
        }
        Operand count = arguments.get(
                function.text().endsWith("_range") ? Math.max(0, arguments.size() - 2) : arguments.size() - 1);
        if (arguments.size() > 1
                && !function.text().endsWith("_range")
                && isDigits(count)
                && isDigits(arguments.get(arguments.size() - 2))) {
            return new Amount(
                    count.with(Value.Unknown.because(
                            count.first(),
                            "the comma before '" + count.text() + "' could stand inside one number or part two")),
                    unit);
        }
        List<Token> tokens = count.tokens();
        int last = tokens.size() - 1;
        if (Tokens.is(tokens, last - 1, "/") && tokens.get(last).written().matches("portTICK_(PERIOD|RATE)_MS")) {
            return new Amount(
                    count.with(Expression.evaluate(tokens.subList(0, last - 1), variables)),
                    Optional.of(Duration.ofMillis(1)));
        }
        int open = Tokens.find(tokens, "(");
        if (open > 0
                && Tokens.closing(tokens, open) == last
                && unitOf(tokens.get(open - 1).text()).isPresent()
                && tokens.subList(0, open).stream().allMatch(token -> token.isName() || token.is("::"))) {
            return new Amount(
                    count.with(Expression.evaluate(Tokens.from(tokens, open), variables)),
                    unitOf(tokens.get(open - 1).text()));
        }
        return new Amount(count, unit);
    }

    /** A handle before the count has a name, also where a macro makes a number of it. */
    private static boolean isDigits(Operand argument) {
        return argument.tokens().size() == 1 && argument.first().written().matches("\\d+");
    }
}
