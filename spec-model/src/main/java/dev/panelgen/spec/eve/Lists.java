package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.NamedValue;
import dev.panelgen.spec.part.FieldValues;
import dev.panelgen.spec.part.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Encodes the display list that a step writes. */
final class Lists {
    private Lists() {}

    static Optional<EveStep.Action> read(Located<List<Step>> steps, SequenceFormat.Names names) {
        List<NamedValue> words = new ArrayList<>();
        for (Step step : steps.value()) {
            if (step instanceof Step.Named named) {
                names.words()
                        .find(named.name(), names.findings())
                        .flatMap(word -> encode(word, named, names.findings()))
                        .ifPresent(words::add);
            } else if (step instanceof Step.Wait wait) {
                names.findings()
                        .add(
                                wait.duration().position(),
                                Code.FORBIDDEN_STEP,
                                "a display list cannot wait",
                                "make the wait a step of its own");
            }
        }
        return words.size() == steps.value().size() ? Optional.of(new EveStep.WriteList(words)) : Optional.empty();
    }

    private static Optional<NamedValue> encode(EveWord word, Step.Named step, Findings findings) {
        Position position = step.name().position();
        if (!(step.arguments() instanceof Step.Listed listed)
                || listed.values().size() != word.fields().size()) {
            findings.add(
                    position,
                    Code.PARAMETER_COUNT,
                    word.heading().name() + " takes a list of " + word.fields().size() + " values",
                    "give a number for each field: "
                            + word.fields().stream().map(EveArgument::name).toList());
            return Optional.empty();
        }
        long encoded = word.opcode();
        for (int i = 0; i < word.fields().size(); i++) {
            Field field = word.fields().get(i).field();
            encoded |= FieldValues.read(field, listed.values().get(i), findings).orElse(0L) << field.low();
        }
        return Optional.of(new NamedValue(word.heading().name(), encoded, position));
    }
}
