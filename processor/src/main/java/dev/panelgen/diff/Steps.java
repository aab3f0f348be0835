package dev.panelgen.diff;

import dev.panelgen.diff.Outline.Step;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.TouchStep;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Outlines the steps of each protocol by what they put on the wire. */
final class Steps {
    private Steps() {}

    /** Returns nothing for a list of anything else. */
    static Optional<Outline.Sequence> of(List<?> list) {
        List<Step> steps = list.stream().flatMap(item -> step(item).stream()).toList();
        return steps.isEmpty() ? Optional.empty() : Optional.of(new Outline.Sequence(steps));
    }

    private static Optional<Step> step(Object item) {
        if (item instanceof DcsStep.Send send) {
            return Optional.of(dcs(send));
        } else if (item instanceof DcsStep.Wait wait) {
            return Optional.of(pause(wait.duration(), wait.note()));
        } else if (item instanceof EveStep step) {
            return Optional.of(eve(step.action(), step.note() + " " + step.assumption()));
        } else if (item instanceof TouchStep step) {
            return Optional.of(touch(step));
        }
        return Optional.empty();
    }

    private static Step dcs(DcsStep.Send send) {
        Map<String, String> fields = new LinkedHashMap<>();
        send.settings().forEach(setting -> fields.put(setting.field().name(), shown(setting.field(), setting.value())));
        if (fields.isEmpty() && send.bytes().size() > 1) {
            send.bytes().forEach(value -> fields.put("byte " + (fields.size() + 1), Hex.of(value)));
        }
        String opcode = Hex.of(send.opcode());
        String name = send.command().isPresent() ? send.name() + " (" + opcode + ")" : opcode;
        return new Step(opcode, name, Spellings.bytes(send.bytes()), fields, send.note());
    }

    private static Step eve(EveStep.Action action, String note) {
        if (action instanceof EveStep.Wait wait) {
            return pause(wait.time(), note);
        } else if (action instanceof EveStep.Host host) {
            return plain("host " + host.command().heading().name(), "", note);
        } else if (action instanceof EveStep.Write write) {
            return register("", write.register(), write.mask(), write.value(), "", note);
        } else if (action instanceof EveStep.Poll poll) {
            String within = " within " + Literals.describe(poll.limit());
            return register("poll ", poll.register(), poll.mask(), poll.value(), within, note);
        } else if (action instanceof EveStep.Expect expect) {
            return register("expect ", expect.register(), expect.mask(), expect.value(), "", note);
        } else if (action instanceof EveStep.Save save) {
            return plain("save " + save.register().name(), "", note);
        } else if (action instanceof EveStep.Restore restore) {
            return plain("restore " + restore.register().name(), "", note);
        } else if (action instanceof EveStep.WriteList list) {
            String words = list.words().stream()
                    .map(word -> word.name() + " " + Hex.of(word.value()))
                    .collect(Collectors.joining(", "));
            return plain("display list", words, note);
        }
        return plain("do " + Spellings.of("", action).orElseGet(action::toString), "", note);
    }

    private static Step register(String verb, ChipRegister register, long mask, long value, String tail, String note) {
        Map<String, String> fields = new LinkedHashMap<>();
        register.fields().stream()
                .filter(field -> (field.mask() & mask) != 0)
                .forEach(field -> fields.put(field.name(), shown(field, field.extract(value))));
        String masked = mask == register.whole().mask() ? "" : " in bits " + Hex.of(mask);
        String name = verb + register.name();
        return new Step(name, name, value + " (" + Hex.of(value) + ")" + masked + tail, fields, note);
    }

    private static Step touch(TouchStep step) {
        if (step instanceof TouchStep.Wait wait) {
            return pause(wait.duration(), "");
        } else if (step instanceof TouchStep.Drive drive) {
            return plain(
                    Spellings.words(drive.line().name()),
                    Spellings.words(drive.level().name()),
                    "");
        }
        String name = Spellings.words(step.getClass().getSimpleName());
        return plain(name, new Entries().components(step).group().shown(), "");
    }

    private static Step pause(Duration time, String note) {
        return plain("wait", Literals.describe(time), note);
    }

    private static Step plain(String name, String value, String note) {
        return new Step(name, name, value, Map.of(), note);
    }

    private static String shown(Field field, long value) {
        return field.nameOf(value).orElse(Long.toString(value));
    }
}
