package dev.panelgen.spec.part;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.shape.EmptyShape;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.ListShape;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Lists of steps. */
public final class StepFormat {
    /** The most steps in one list. */
    public static final int MOST_STEPS = 20_000;

    private StepFormat() {}

    /** {@return a list of steps} */
    public static Shape<List<Step>> steps() {
        Shape<Step> bare = Shapes.text().located().map(name -> new Step.Named(name, new Step.Listed(List.of()), ""));
        return new ListShape<>(Shapes.either(bare, step()), MOST_STEPS)
                .map(steps -> steps.stream()
                        .map(step -> step.orElseGet(Step.Unreadable::new))
                        .toList());
    }

    private static Shape<Step> step() {
        Keys keys = new Keys("step");
        Key<Located<Duration>> wait = keys.optional("wait", Shapes.duration().located(), "A pause, with its unit.");
        Key<String> note = keys.prose("note", "The vendor's comment, or a remark. It reaches the generated code.");
        Key<List<Shapes.Keyed<String, Step.Arguments>>> named = keys.others(
                "command or register",
                Shapes.keyed(Shapes.text(), arguments()),
                "A command with its bytes or its fields, or a register with its value.");
        return keys.intoChecked(values -> {
            List<Shapes.Keyed<String, Step.Arguments>> actions = values.list(named);
            if (!values.isSound(wait) || !values.isSound(named)) {
                return Optional.empty();
            }
            int count = actions.size() + (values.find(wait).isPresent() ? 1 : 0);
            if (count != 1) {
                return notOneThing(
                        values,
                        count == 0
                                ? values.start()
                                : actions.get(actions.size() - 1).key().position(),
                        count);
            }
            return Optional.of(
                    actions.isEmpty()
                            ? new Step.Wait(values.get(wait), values.text(note))
                            : new Step.Named(
                                    actions.get(0).key(), actions.get(0).value(), values.text(note)));
        });
    }

    /** Reports a step that does several things, or none, and returns nothing. */
    public static <T> Optional<T> notOneThing(Values step, Position position, int count) {
        return step.scope()
                .fail(
                        position,
                        Code.BAD_VALUE,
                        "a step does one thing, and this one does " + (count == 0 ? "nothing" : count),
                        "start each command and each wait with its own '- '; only 'note' may stand beside it");
    }

    /** {@return what may stand behind the name of a command or register} */
    public static Shape<Step.Arguments> arguments() {
        Shape<Located<String>> value = Shapes.scalar("a value", text -> text).located();
        Shape<Step.Arguments> listed = Shapes.oneOrMore(value).map(Step.Listed::new);
        Shape<Step.Arguments> byField = Shapes.table("field", Shapes.keyed(Shapes.text(), value))
                .map(entries -> new Step.ByField(entries.stream()
                        .map(entry -> new Step.Assignment(entry.key(), entry.value()))
                        .toList()));
        return Shapes.either(listed, Shapes.either(byField, new EmptyShape<>(new Step.Listed(List.of()))));
    }
}
