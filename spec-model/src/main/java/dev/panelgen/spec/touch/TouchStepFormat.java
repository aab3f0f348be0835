package dev.panelgen.spec.touch;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.TouchSequence;
import dev.panelgen.spec.model.TouchStep;
import dev.panelgen.spec.model.TouchStep.Level;
import dev.panelgen.spec.model.TouchStep.Line;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The keys of reads, writes and sequences. */
final class TouchStepFormat {
    /** A sequence becomes one method, which holds 64 KB of byte code. */
    private static final int LARGEST_SEQUENCE = 2_000;
    /** All of them share a class's 65,535 constants. */
    private static final int MOST_STEPS_IN_ALL = 5_000;

    private TouchStepFormat() {}

    /** The keys that say how bytes are fetched. */
    static final class ReadKeys {
        private final Key<Located<Integer>> register;
        private final Key<Integer> length;
        private final Key<String> then;
        private final Key<Located<Duration>> wait;

        ReadKeys(Keys keys) {
            register = keys.optional(
                    "register", register(), "The register or command to write first. Without it, the host only reads.");
            length = keys.required(
                    "length", Shapes.integer(1, TouchFieldFormat.LONGEST_REPORT), "How many bytes to read.");
            then = keys.optional(
                    "then",
                    Shapes.choice("bus condition", List.of("stop", "repeated-start"), id -> id),
                    "What comes between the register and the read. The default is repeated-start.");
            wait = keys.optional("wait", Shapes.duration().located(), "A pause after the STOP, with its unit.");
        }

        TouchStep.Read read(Values values) {
            boolean stop = values.text(then).equals("stop");
            if (values.isSound(then)
                    && values.isSound(register)
                    && !(stop && values.find(register).isPresent())) {
                values.find(wait)
                        .ifPresent(pause -> values.scope()
                                .fail(
                                        pause.position(),
                                        Code.BAD_VALUE,
                                        "a read can only wait between a register's STOP and its own START",
                                        "give 'register' and 'then: stop', or remove 'wait'"));
            }
            return new TouchStep.Read(
                    values.find(register),
                    values.get(length),
                    stop,
                    values.find(wait).map(Located::value).orElse(Duration.ZERO));
        }
    }

    static Shape<TouchStep.Read> read() {
        Keys keys = new Keys("read");
        keys.section();
        return keys.into(new ReadKeys(keys)::read);
    }

    static Shape<TouchStep.Write> write() {
        Keys keys = new Keys("write");
        keys.section();
        Key<Located<Integer>> register = keys.required("register", register(), "The register or command.");
        Key<List<Integer>> bytes = keys.optional("bytes", Shapes.oneOrMore(Shapes.octet()), "What follows it.");
        return keys.into(values -> new TouchStep.Write(values.get(register), values.list(bytes)));
    }

    static Shape<List<TouchSequence>> sequences() {
        Keys keys = new Keys("sequence");
        keys.section();
        Key<String> note = keys.prose("note", "A remark. It reaches the Javadoc.");
        Key<List<TouchStep>> steps = keys.required(
                "steps",
                Shapes.holding(Shapes.list(step()), TouchStepFormat::size, LARGEST_SEQUENCE, "steps and bytes"),
                "Its steps, in order.");
        Shape<Function<TouchSequence.Kind, TouchSequence>> sequence = keys.into(
                values -> kind -> new TouchSequence(kind, values.get(steps), values.text(note), values.source()));
        Shape<List<TouchSequence>> all = Shapes.table(
                        "sequence", Shapes.keyed(Shapes.choice("sequence", TouchSequence.Kind.class), sequence))
                .map(entries -> entries.stream()
                        .map(entry -> entry.value().apply(entry.key().value()))
                        .sorted(Comparator.comparing(TouchSequence::kind))
                        .toList());
        return Shapes.holding(all, each -> each.steps().size(), MOST_STEPS_IN_ALL, "steps");
    }

    private static int size(TouchStep step) {
        return 1 + (step instanceof TouchStep.Write write ? write.bytes().size() : 0);
    }

    private static Shape<Located<Integer>> register() {
        return Shapes.integer(0, Integer.MAX_VALUE).located();
    }

    private static Shape<TouchStep> step() {
        Keys keys = new Keys("step");
        List<Key<? extends TouchStep>> actions = List.of(
                keys.optional("wait", Shapes.duration().map(TouchStep.Wait::new), "A pause, with its unit."),
                keys.optional("reset", drive(Line.RESET, Level.LOW, Level.HIGH), "A level for the reset pin."),
                keys.optional("wake", drive(Line.WAKE, Level.LOW, Level.HIGH), "A level for the wake pin."),
                keys.optional(
                        "interrupt",
                        drive(Line.INTERRUPT, Level.values()),
                        "A level for the interrupt line, the level that chooses the address, or its release."),
                keys.optional("write", write(), "A write, as { register: 0xA5, bytes: 0x03 }."),
                keys.optional("read", read(), "A read whose reply, or lack of one, is ignored."));
        return keys.intoChecked(values -> {
            List<TouchStep> steps = new ArrayList<>();
            actions.forEach(key -> values.find(key).ifPresent(steps::add));
            if (!actions.stream().allMatch(values::isSound)) {
                return Optional.empty();
            }
            return steps.size() == 1
                    ? Optional.of(steps.get(0))
                    : values.scope()
                            .fail(
                                    values.start(),
                                    Code.BAD_VALUE,
                                    "a step does one thing, and this one does "
                                            + (steps.isEmpty() ? "nothing" : steps.size()),
                                    "start each level, wait, write and read with its own '- '");
        });
    }

    private static Shape<TouchStep.Drive> drive(Line line, Level... levels) {
        return Shapes.choice("level", List.of(levels), Shapes::idOf)
                .located()
                .map(level -> new TouchStep.Drive(line, level.value(), level.position()));
    }
}
