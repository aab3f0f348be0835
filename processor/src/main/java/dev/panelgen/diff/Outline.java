package dev.panelgen.diff;

import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a part of a spec means, without its spelling, its place or the order of its keys. */
sealed interface Outline {
    /** Returns it on one line. */
    String shown();

    /** A value, written in the one way in which all equal values are. */
    record Value(String shown) implements Outline {}

    /** Words for people, which no driver acts on. */
    record Wording(String shown) implements Outline {}

    /** A cell of a limit. Amounts can be compared where their scales are the same. */
    record Bound(String shown, Side side, String scale, Rational amount) implements Outline {
        enum Side {
            MIN,
            TYP,
            MAX
        }
    }

    /** Names may repeat, as a datasheet's symbols do. */
    record Entry(String name, Outline content) {}

    /**
     * Named parts, in no order.
     *
     * @param itemised whether each part gets its own line when the whole is added or removed
     */
    record Group(List<Entry> entries, boolean itemised) implements Outline {
        @Override
        public String shown() {
            return entries.stream()
                    .filter(entry -> !(entry.content() instanceof Wording))
                    .map(entry -> entry.content() instanceof Group inner
                            ? entry.name() + " (" + inner.shown() + ")"
                            : entry.name() + " " + entry.content().shown())
                    .collect(Collectors.joining(", "));
        }
    }

    /** Steps, whose order counts. */
    record Sequence(List<Step> steps) implements Outline {
        @Override
        public String shown() {
            return steps.stream().map(step -> step.name() + " " + step.value()).collect(Collectors.joining(", "));
        }
    }

    /**
     * One step.
     *
     * @param target what it acts on; two steps with one target can be versions of each other
     * @param value all else that reaches the wire
     * @param fields that value, taken apart
     */
    record Step(String target, String name, String value, Map<String, String> fields, String note) {
        String traffic() {
            return target + " " + value;
        }
    }
}
