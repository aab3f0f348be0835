package dev.panelgen.diff;

import dev.panelgen.diff.Outline.Bound;
import dev.panelgen.diff.Outline.Entry;
import dev.panelgen.diff.Outline.Group;
import dev.panelgen.diff.Outline.Sequence;
import dev.panelgen.diff.Outline.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds how two outlines of one topic differ. */
record OutlineDiff(Topic topic) {
    private static final int LONGEST_SUMMARY = 140;
    private static final int LONGEST_WORDING = 70;
    private static final int WORDING_CONTEXT = 20;

    List<Change> compare(String subject, Outline before, Outline after) {
        if (before instanceof Group old && after instanceof Group now) {
            return groups(subject, old, now);
        } else if (before instanceof Sequence old && after instanceof Sequence now) {
            return SequenceDiff.compare(topic, subject, old.steps(), now.steps());
        } else if (before instanceof Wording && after instanceof Wording) {
            return wording(subject, before.shown(), after.shown());
        } else if (before instanceof Bound old && after instanceof Bound now) {
            return Limits.isSame(old, now)
                    ? List.of()
                    : List.of(new Change(topic, subject, old.shown(), now.shown(), Limits.direction(old, now)));
        }
        return before.equals(after)
                ? List.of()
                : List.of(new Change(topic, subject, summary(before), summary(after), ""));
    }

    private List<Change> groups(String subject, Group before, Group after) {
        List<Change> changes = new ArrayList<>();
        Stream.concat(after.entries().stream(), before.entries().stream())
                .map(Entry::name)
                .distinct()
                .forEach(name ->
                        changes.addAll(namesakes(subject + " " + name, named(before, name), named(after, name))));
        return changes;
    }

    private static List<Outline> named(Group group, String name) {
        return group.entries().stream()
                .filter(entry -> entry.name().equals(name))
                .map(Entry::content)
                .toList();
    }

    /** Where a name repeats, the most alike are taken for versions of each other. */
    private List<Change> namesakes(String subject, List<Outline> before, List<Outline> after) {
        List<Outline> gone = new ArrayList<>(before);
        List<Outline> fresh = new ArrayList<>(after);
        before.stream().filter(fresh::remove).forEach(gone::remove);
        record Pair(Outline old, Outline now, List<Change> changes) {}
        List<Pair> pairs = gone.stream()
                .flatMap(old -> fresh.stream().map(now -> new Pair(old, now, compare(subject, old, now))))
                .sorted(Comparator.comparingInt(pair -> pair.changes().size()))
                .toList();
        List<Change> changes = new ArrayList<>();
        for (Pair pair : pairs) {
            if (gone.contains(pair.old()) && fresh.remove(pair.now())) {
                gone.remove(pair.old());
                changes.addAll(pair.changes());
            }
        }
        gone.forEach(old -> changes.addAll(alone(subject, old, false)));
        fresh.forEach(now -> changes.addAll(alone(subject, now, true)));
        return changes;
    }

    private List<Change> alone(String subject, Outline outline, boolean added) {
        if (outline instanceof Wording) {
            return wording(subject, added ? "" : outline.shown(), added ? outline.shown() : "");
        } else if (outline instanceof Sequence) {
            Outline none = new Sequence(List.of());
            return compare(subject, added ? none : outline, added ? outline : none);
        } else if (outline instanceof Group group && group.itemised()) {
            return group.entries().stream()
                    .flatMap(entry -> alone(subject + " " + entry.name(), entry.content(), added).stream())
                    .toList();
        }
        String text = summary(outline);
        String remark = outline instanceof Bound bound ? Limits.direction(bound, added) : "";
        return List.of(new Change(topic, subject, added ? "" : text, added ? text : "", remark));
    }

    /** Shows prose from shortly before the place where it starts to differ. */
    static List<Change> wording(String subject, String before, String after) {
        if (before.equals(after)) {
            return List.of();
        }
        int same = 0;
        while (same < Math.min(before.length(), after.length()) && before.charAt(same) == after.charAt(same)) {
            same++;
        }
        int start = before.lastIndexOf(' ', same - WORDING_CONTEXT) + 1;
        String lead = start > 0 ? "..." : "";
        return List.of(new Change(
                Topic.PROSE,
                subject,
                lead + clipped(before.substring(start), LONGEST_WORDING),
                lead + clipped(after.substring(start), LONGEST_WORDING),
                ""));
    }

    private static String summary(Outline outline) {
        String shown = outline.shown();
        if (shown.isEmpty()) {
            return "present";
        }
        return outline instanceof Group ? clipped(shown, LONGEST_SUMMARY) : shown;
    }

    private static String clipped(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "...";
    }
}
