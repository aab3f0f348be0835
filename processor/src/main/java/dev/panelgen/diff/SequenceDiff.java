package dev.panelgen.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.panelgen.diff.Outline.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligns two lists of steps, so that one inserted step is one change. */
final class SequenceDiff {
    private final Topic topic;
    private final String subject;
    private final List<Placed> removed = new ArrayList<>();
    private final List<Placed> added = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    /** A step with its number, counted from 1. */
    private record Placed(int number, Step step) {}

    private record Line(int number, Change change) {}

    private SequenceDiff(Topic topic, String subject) {
        this.topic = topic;
        this.subject = subject;
    }

    static List<Change> compare(Topic topic, String subject, List<Step> before, List<Step> after) {
        SequenceDiff diff = new SequenceDiff(topic, subject);
        // Unchanged steps anchor the alignment. Between them, steps with one target are versions of each other.
        diff.align(placed(before), placed(after), Arrays.asList(Step::traffic, Step::target));
        diff.leftOvers();
        return diff.lines.stream()
                .sorted(Comparator.comparingInt(Line::number))
                .map(Line::change)
                .toList();
    }

    private static List<Placed> placed(List<Step> steps) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> new Placed(i + 1, steps.get(i)))
                .toList();
    }

    private void align(List<Placed> before, List<Placed> after, List<Function<Step, String>> keys) {
        if (keys.isEmpty()) {
            removed.addAll(before);
            added.addAll(after);
            return;
        }
        Function<Placed, String> key = keys.get(0).compose(Placed::step);
        List<String> oldKeys = before.stream().map(key).toList();
        List<String> newKeys = after.stream().map(key).toList();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(oldKeys, newKeys, true).getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            List<Placed> old = before.subList(from, from + delta.getSource().size());
            List<Placed> now = after.subList(to, to + delta.getTarget().size());
            if (delta.getType() == DeltaType.EQUAL) {
                IntStream.range(0, old.size()).forEach(i -> versions(old.get(i).step(), now.get(i)));
            } else {
                align(old, now, keys.subList(1, keys.size()));
            }
        }
    }

    private void versions(Step old, Placed placed) {
        Step now = placed.step();
        if (!old.value().equals(now.value())) {
            String fields = now.fields().entrySet().stream()
                    .filter(field -> !field.getValue().equals(old.fields().get(field.getKey())))
                    .map(field -> field.getKey() + ": " + old.fields().getOrDefault(field.getKey(), "not sent") + " -> "
                            + field.getValue())
                    .collect(Collectors.joining(", "));
            line(placed, valueOf(old), valueOf(now), fields);
        }
        OutlineDiff.wording(name(placed) + " note", Change.oneLine(old.note()), Change.oneLine(now.note()))
                .forEach(change -> lines.add(new Line(placed.number(), change)));
    }

    private void leftOvers() {
        for (Placed old : removed) {
            Optional<Placed> moved = added.stream()
                    .filter(now -> now.step().traffic().equals(old.step().traffic()))
                    .findFirst();
            if (moved.isPresent()) {
                added.remove(moved.get());
                line(moved.get(), "step " + old.number(), "step " + moved.get().number(), "moved");
                versions(old.step(), moved.get());
            } else {
                line(old, valueOf(old.step()), "", settings(old.step().fields()));
            }
        }
        added.forEach(
                now -> line(now, "", valueOf(now.step()), settings(now.step().fields())));
    }

    private static String settings(Map<String, String> fields) {
        return fields.entrySet().stream()
                .filter(field -> !field.getKey().startsWith("byte "))
                .map(field -> field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining(", "));
    }

    private static String valueOf(Step step) {
        return step.value().isEmpty() ? "no parameters" : step.value();
    }

    private String name(Placed placed) {
        return subject + " step " + placed.number() + " " + placed.step().name();
    }

    private void line(Placed placed, String before, String after, String remark) {
        lines.add(new Line(placed.number(), new Change(topic, name(placed), before, after, remark)));
    }
}
