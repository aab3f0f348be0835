package dev.panelgen.spec.model;

import dev.panelgen.timing.Source;
import java.util.List;
import java.util.stream.Stream;

/**
 * What brings a touch chip from one state to another.
 *
 * @param kind what it is for
 * @param steps its steps, in order
 * @param note a remark
 * @param source where it is printed
 */
public record TouchSequence(Kind kind, List<TouchStep> steps, String note, Source source) {
    /** {@return the pins without which it achieves nothing; a step on any other pin is skipped where that is not wired} */
    public List<TouchStep.Line> needs() {
        if (kind == Kind.RESET) {
            return List.of(TouchStep.Line.RESET);
        }
        if (steps.stream().anyMatch(TouchStep.Write.class::isInstance)) {
            return List.of();
        }
        return steps.stream()
                .flatMap(step -> step instanceof TouchStep.Drive drive ? Stream.of(drive.line()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** What a sequence is for. */
    public enum Kind {
        /** A reset by the pin. */
        RESET,
        /** A reset by command, for a board that has not wired the pin. */
        SOFT_RESET,
        /** What follows each reset and each waking. */
        START,
        /** Going to sleep. */
        SLEEP,
        /** Leaving sleep. */
        WAKE
    }
}
