package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.FieldValues;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.part.StepFormat;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.ListShape;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The steps of a controller's boot and recovery. */
final class SequenceFormat {
    private static final int MOST_STEPS = 500;

    private SequenceFormat() {}

    /** The tables in which steps look their names up. */
    record Names(
            Entries<ChipRegister> registers,
            Entries<EveController.HostCommand> hostCommands,
            Entries<EveWord> words,
            Findings findings) {
        Optional<ChipRegister> register(Located<String> name, ChipRegister.Access access) {
            return registers
                    .find(name, findings)
                    .filter(register -> Writes.allows(register, access, name.position(), findings));
        }
    }

    /** Something that gives nothing if one of its names is unknown, which it has then reported. */
    interface Pending<T> {
        Optional<T> resolve(Names names);
    }

    static Shape<List<Pending<EveStep>>> sequence() {
        Keys keys = new Keys("sequence");
        keys.section();
        Shape<List<Pending<EveStep>>> list = new ListShape<>(step(), MOST_STEPS)
                .map(steps -> steps.stream().flatMap(Optional::stream).toList());
        Key<List<Pending<EveStep>>> steps = keys.required("steps", list, "Its steps, in order.");
        return keys.into(values -> values.get(steps));
    }

    private static Shape<Pending<EveStep>> step() {
        Keys keys = new Keys("step");
        Shape<Located<String>> name = Shapes.text().located();
        List<Key<Pending<EveStep.Action>>> kinds = List.of(
                keys.optional("wait", Shapes.duration().map(time -> now(new EveStep.Wait(time))), "A pause."),
                keys.optional(
                        "do",
                        Shapes.choice("task", EveStep.Task.class).map(SequenceFormat::now),
                        "A step whose values come from the module or its wiring."),
                keys.optional("host", name.map(SequenceFormat::host), "A host command without a parameter."),
                keys.optional("poll", comparison(true), "Reads a register until it has a value."),
                keys.optional("expect", comparison(false), "Refuses a chip whose register has another value."),
                keys.optional("save", name.map(it -> access(it, EveStep.Save::new)), "Notes a register's value."),
                keys.optional("restore", name.map(it -> access(it, EveStep.Restore::new)), "Writes that value back."),
                keys.optional(
                        "list",
                        StepFormat.steps().then((words, scope) -> Optional.of(names -> Lists.read(words, names))),
                        "Writes a display list: words, each with the values of its fields."));
        Key<String> note = keys.prose("note", "A remark. It reaches the generated code.");
        Key<String> assumed = keys.prose("assumed", "Why this step is assumed.");
        Key<List<Pending<EveStep.Action>>> writes = keys.others(
                "register",
                Shapes.keyed(Shapes.text(), StepFormat.arguments()).map(SequenceFormat::write),
                "A register with its value, or with the values of the fields to change.");
        return keys.intoChecked(values -> {
            if (!values.isSound(writes) || !kinds.stream().allMatch(values::isSound)) {
                return Optional.empty();
            }
            List<Pending<EveStep.Action>> actions = new ArrayList<>(values.list(writes));
            kinds.forEach(kind -> values.find(kind).ifPresent(actions::add));
            if (actions.size() != 1) {
                return StepFormat.notOneThing(values, values.start(), actions.size());
            }
            return Optional.of(names -> actions.get(0)
                    .resolve(names)
                    .map(action -> new EveStep(action, values.text(note), values.text(assumed), values.start())));
        });
    }

    private static Pending<EveStep.Action> now(EveStep.Action action) {
        return names -> Optional.of(action);
    }

    private static Pending<EveStep.Action> host(Located<String> name) {
        return names -> names.hostCommands().find(name, names.findings()).map(EveStep.Host::new);
    }

    private static Pending<EveStep.Action> access(Located<String> name, Function<ChipRegister, EveStep.Action> action) {
        return names -> names.register(name, ChipRegister.Access.BOTH).map(action);
    }

    private static Pending<EveStep.Action> write(Shapes.Keyed<String, Step.Arguments> step) {
        return names -> Writes.read(step.key(), step.value(), names.registers(), names.findings())
                .map(EveStep.Action.class::cast);
    }

    private static Shape<Pending<EveStep.Action>> comparison(boolean polls) {
        Keys keys = new Keys(polls ? "poll" : "expectation");
        Key<Located<String>> name = keys.required("register", Shapes.text().located(), "The register to read.");
        Key<Located<String>> mask = keys.optional("mask", Shapes.text().located(), "The bits that count, if not all.");
        Key<Located<String>> value =
                keys.optional("value", Shapes.text().located(), "What they must be. The default is their reset value.");
        Optional<Key<Duration>> limit = polls
                ? Optional.of(keys.required("within", Shapes.duration(), "When to give up, with its unit."))
                : Optional.empty();
        return keys.into(values -> names -> names.register(values.get(name), ChipRegister.Access.READ)
                .flatMap(register -> {
                    Function<Located<String>, Optional<Long>> read =
                            text -> FieldValues.read(register.whole(), text, names.findings());
                    long bits = values.find(mask)
                            .flatMap(read)
                            .orElse(register.whole().mask());
                    Optional<Long> wanted = values.find(value).isPresent()
                            ? read.apply(values.get(value))
                            : register.reset().map(reset -> reset & bits).or(() -> noValue(register, values));
                    return wanted.flatMap(number -> within(bits, number, values))
                            .map(number -> limit.isPresent()
                                    ? new EveStep.Poll(register, bits, number, values.get(limit.get()))
                                    : new EveStep.Expect(register, bits, number));
                }));
    }

    private static Optional<Long> noValue(ChipRegister register, Values values) {
        return values.scope()
                .fail(
                        values.position(),
                        Code.MISSING_KEY,
                        register.name() + " has no reset value to compare with",
                        "add 'value'");
    }

    private static Optional<Long> within(long mask, long value, Values values) {
        return (value & ~mask) == 0
                ? Optional.of(value)
                : values.scope()
                        .fail(
                                values.position(),
                                Code.DOES_NOT_FIT,
                                Hex.of(value) + " has bits outside the mask " + Hex.of(mask) + ", so it is never read",
                                "correct 'value' or 'mask'");
    }
}
