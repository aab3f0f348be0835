package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Resolves a controller's boot and recovery, and checks that they do what a driver relies on. */
final class Sequences {
    /** They share a method of 64 KB with the other steps, and with the module's init. */
    private static final int MOST_WORDS = 2_048;

    private Sequences() {}

    /** Returns the steps that could be read. Each task must be among them once. */
    static List<EveStep> resolve(
            Values values,
            Key<List<SequenceFormat.Pending<EveStep>>> key,
            List<EveStep.Task> tasks,
            SequenceFormat.Names names) {
        List<EveStep> steps = values.list(key).stream()
                .flatMap(step -> step.resolve(names).stream())
                .toList();
        if (values.find(key).isEmpty()
                || !values.isSound(key)
                || steps.size() != values.list(key).size()) {
            return steps;
        }
        Findings findings = names.findings();
        for (EveStep.Task task : tasks) {
            List<EveStep> doing =
                    steps.stream().filter(step -> step.action().equals(task)).toList();
            if (doing.isEmpty()) {
                findings.add(
                        values.positionOf(key).orElseThrow(),
                        Code.MISSING_STEP,
                        key.name() + " never does " + Shapes.idOf(task),
                        "add '- do: " + Shapes.idOf(task) + "' at its place");
            } else if (doing.size() > 1) {
                findings.add(
                        doing.get(1).position(),
                        Code.DUPLICATE,
                        key.name() + " does " + Shapes.idOf(task) + " twice",
                        "remove one of the steps");
            }
        }
        checkRestores(steps, findings);
        int words = steps.stream()
                .mapToInt(step -> step.action() instanceof EveStep.WriteList list
                        ? list.words().size()
                        : 0)
                .sum();
        if (words > MOST_WORDS) {
            findings.add(
                    values.positionOf(key).orElseThrow(),
                    Code.TOO_LARGE,
                    "the lists of " + key.name() + " have " + words + " words in all, and the limit is " + MOST_WORDS,
                    "draw through the driver instead");
        }
        return steps;
    }

    private static void checkRestores(List<EveStep> steps, Findings findings) {
        Set<ChipRegister> saved = new HashSet<>();
        for (EveStep step : steps) {
            if (step.action() instanceof EveStep.Save save) {
                saved.add(save.register());
            } else if (step.action() instanceof EveStep.Restore restore && !saved.contains(restore.register())) {
                String name = restore.register().name();
                findings.add(
                        step.position(),
                        Code.MISSING_STEP,
                        name + " is restored, but no step before has saved it",
                        "add '- save: " + name + "'");
            }
        }
    }
}
