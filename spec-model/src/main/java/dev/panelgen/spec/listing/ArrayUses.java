package dev.panelgen.spec.listing;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out which of a listing's arrays a call or a loop sends as a table, and which nothing uses. */
final class ArrayUses {
    private final Map<String, Action.Table> arrays;
    private final Set<String> used = new HashSet<>();
    /** The arrays that a pointer may hold when a loop starts. */
    private final Set<String> pointedAt = new LinkedHashSet<>();

    /** Takes the declared arrays by name, and sees those that are added later. */
    ArrayUses(Map<String, Action.Table> arrays) {
        this.arrays = arrays;
    }

    void use(String name) {
        used.add(name);
    }

    void useAllIn(List<Token> tokens) {
        used.addAll(namedIn(tokens));
    }

    /** Notes the arrays on the right of an assignment. */
    void pointAt(List<Token> tokens) {
        pointedAt.addAll(namedIn(tokens));
    }

    /** These may be tables whose loop is not part of the listing. */
    List<Action.Table> unused() {
        return arrays.entrySet().stream()
                .filter(array -> !used.contains(array.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Finds the table in a call such as {@code displayInit(table)}, where no command stands before it. */
    Optional<Action.Table> sentByCall(Token function, List<Operand> arguments) {
        Role role = Role.of(function.text());
        boolean saysTable = Role.words(function.text()).matches(".*(list|table|init|seq|script|cmds|commands).*");
        return arguments.stream()
                .filter(argument -> !(argument.value() instanceof Value.Unknown))
                .findFirst()
                .map(argument -> argument.value() instanceof Value.Array array ? arrays.get(array.name()) : null)
                .filter(table -> role != Role.OTHER
                        && (saysTable
                                || role == Role.UNTOLD
                                || table.array().items().stream().anyMatch(Operand::isArray)));
    }

    /** A loop that sends commands, and has one array to take them from, stands for the table of that name. */
    Optional<String> sentByLoop(List<Token> tokens) {
        Set<String> names = namedIn(tokens).isEmpty() ? pointedAt : namedIn(tokens);
        if (names.isEmpty() && tokens.stream().anyMatch(token -> token.text().matches("\\*|->|\\[|pgm_read_byte"))) {
            // The pointer is a parameter, and the call that passes the table is not in the listing.
            names = new HashSet<>(arrays.keySet());
            names.removeAll(used);
        }
        if (names.size() != 1 || Tokens.called(tokens).stream().map(Role::of).noneMatch(Role::sendsCommand)) {
            return Optional.empty();
        }
        String name = names.iterator().next();
        pointedAt.clear();
        return Optional.of(name);
    }

    private Set<String> namedIn(List<Token> tokens) {
        Set<String> names = new LinkedHashSet<>();
        tokens.stream().map(Token::text).filter(arrays::containsKey).forEach(names::add);
        return names;
    }
}
