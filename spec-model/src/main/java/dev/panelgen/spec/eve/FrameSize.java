package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.EveWord;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the words and commands within the one class that has a method for each, and for each of their overloads. */
final class FrameSize {
    private static final int MOST_METHODS = 2_000;
    private static final int MOST_ARGUMENTS = 4_000;

    private FrameSize() {}

    static void check(Entries<EveWord> words, Entries<EveCommand> commands, Findings findings) {
        List<List<EveArgument>> signatures = Stream.concat(
                        words.items().stream().map(EveWord::fields),
                        commands.items().stream().map(EveCommand::arguments))
                .toList();
        long arguments = signatures.stream()
                        .flatMap(List::stream)
                        .mapToLong(argument -> 1 + argument.packed().size())
                        .sum()
                + commands.items().stream()
                        .mapToLong(command -> command.results().size())
                        .sum();
        long methods = signatures.stream().mapToLong(FrameSize::overloads).sum();
        if (arguments > MOST_ARGUMENTS || methods > MOST_METHODS) {
            findings.add(
                    commands.position(),
                    Code.TOO_LARGE,
                    "the words and commands have "
                            + (arguments > MOST_ARGUMENTS
                                    ? arguments + " fields, arguments and results in all, and the limit is "
                                            + MOST_ARGUMENTS
                                    : methods + " methods with their overloads, and the limit is " + MOST_METHODS),
                    "remove some of them");
        }
    }

    /** There is one for each set of constants, for each source of data, and for each parameter that may be left out. */
    private static long overloads(List<EveArgument> arguments) {
        long sets = arguments.stream()
                .mapToInt(argument -> argument.constants().size())
                .reduce(1, Math::max);
        long sources = arguments.stream()
                .flatMap(argument -> argument.options().stream())
                .filter(option -> option.role().equals(Optional.of(EveOption.Role.DATA_SOURCE)))
                .count();
        long optional = arguments.stream()
                .filter(argument -> !argument.options().isEmpty())
                .mapToLong(argument -> 1 + argument.packed().size())
                .sum();
        return sets * (1 + sources) * (1 + optional);
    }
}
