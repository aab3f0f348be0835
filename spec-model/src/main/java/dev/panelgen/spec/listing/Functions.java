package dev.panelgen.spec.listing;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The functions that a listing defines, and which of them are its init. */
final class Functions {
    private static final int MOST = 500;
    private static final Pattern SAYS_INIT =
            Pattern.compile("init|begin|setup|config|enable|prepare|(^|_)start|power_?(on|up)");

    private final List<Statement.Function> all;
    private final Map<String, Statement.Function> byName = new HashMap<>();
    private final Map<String, Set<String>> mentions = new HashMap<>();
    private final Set<String> commanding = new HashSet<>();

    Functions(List<Statement> program) {
        all = program.stream()
                .filter(Statement.Function.class::isInstance)
                .map(Statement.Function.class::cast)
                .toList();
        if (all.size() > MOST) {
            throw new Refusal(all.get(MOST).name(), "the listing defines more than " + MOST + " functions");
        }
        all.forEach(function -> byName.put(function.name().text(), function));
        for (Statement.Function function : all) {
            String name = function.name().text();
            mentions.put(
                    name,
                    Set.copyOf(function.tokens().stream()
                            .map(Token::text)
                            .filter(byName::containsKey)
                            .toList()));
            if (Tokens.called(function.tokens()).stream().map(Role::of).anyMatch(Role::sendsCommand)) {
                commanding.add(name);
            }
        }
    }

    List<Statement.Function> all() {
        return all;
    }

    /** Returns the function if its body says more than a call of it. That of a bus function only toggles pins. */
    Optional<Statement.Function> toFollow(String name, int arguments) {
        Role role = Role.of(name);
        return Optional.ofNullable(byName.get(name))
                .filter(function -> function.parameters().size() == arguments && role != Role.DELAY)
                .filter(function -> arguments == 0 || (!role.writes() && sendsCommands(name)));
    }

    /** Returns those that no other calls, preferring the ones that send commands and then those named like an init. */
    List<Statement.Function> entries() {
        List<Statement.Function> candidates = all.stream()
                .filter(function -> Role.of(function.name().text()) != Role.DELAY)
                .filter(function -> function.parameters().isEmpty()
                        || isInit(function)
                        || !Role.of(function.name().text()).writes())
                .toList();
        candidates = prefer(candidates, Functions::isInit);
        candidates =
                prefer(candidates, function -> sendsCommands(function.name().text()));
        Set<String> called = reachedFrom(
                candidates.stream().map(function -> function.name().text()).toList());
        return prefer(candidates, function -> !called.contains(function.name().text()));
    }

    private boolean sendsCommands(String name) {
        return commanding.contains(name) || reachedFrom(List.of(name)).stream().anyMatch(commanding::contains);
    }

    private Set<String> reachedFrom(Collection<String> names) {
        Set<String> reached = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(names);
        while (!pending.isEmpty()) {
            mentions.getOrDefault(pending.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(pending::push);
        }
        return reached;
    }

    static boolean isInit(Statement.Function function) {
        String words = Role.words(function.name().text());
        return SAYS_INIT.matcher(words).find()
                && !words.matches(".*(de_?init|uninit|unprepare).*|(.*_)?(gpio|spi|pins?|bus|fsmc)_.*");
    }

    private static List<Statement.Function> prefer(
            List<Statement.Function> functions, Predicate<Statement.Function> better) {
        List<Statement.Function> chosen = functions.stream().filter(better).toList();
        return chosen.isEmpty() ? functions : chosen;
    }
}
