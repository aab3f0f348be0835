package dev.panelgen.spec.dcs;

import dev.panelgen.dcs.DcsWait;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Finds steps that come too soon. The waits after the hardware reset are the driver's business, since the reset is no
 * step; time on the wire is not counted, since it depends on the bus.
 */
final class InitWaits {
    private InitWaits() {}

    /** A rule whose pause has begun. */
    private record Running(DcsWait rule, DcsStep.Send cause, Duration start) {}

    /** A step that could not be read is empty, and may have been the wait. */
    static void check(List<Optional<DcsStep>> steps, List<DcsWait> rules, Findings findings) {
        List<Running> running = new ArrayList<>();
        Duration now = Duration.ZERO;
        boolean awake = false;
        for (Optional<DcsStep> step : steps) {
            if (step.isEmpty()) {
                running.clear();
            } else if (step.get() instanceof DcsStep.Wait wait) {
                now = now.plus(wait.duration());
            } else if (step.get() instanceof DcsStep.Send send) {
                report(send, now, running, findings);
                running.removeIf(pause -> holdsBack(pause.rule(), send) || startedBy(pause.rule(), send));
                for (DcsWait rule : rules) {
                    if (startedBy(rule, send) && (awake || !rule.onlyIfAwake())) {
                        running.add(new Running(rule, send, now));
                    }
                }
                awake = send.is(DcsCommand.Role.SLEEP_OUT)
                        || (awake && !send.is(DcsCommand.Role.SLEEP_IN) && !send.is(DcsCommand.Role.SOFTWARE_RESET));
            }
        }
    }

    private static boolean startedBy(DcsWait rule, DcsStep.Send send) {
        return rule.after().equals(OptionalInt.of(send.opcode()));
    }

    private static boolean holdsBack(DcsWait rule, DcsStep.Send send) {
        return rule.before().orElse(send.opcode()) == send.opcode();
    }

    private static void report(DcsStep.Send send, Duration now, List<Running> running, Findings findings) {
        running.stream()
                .filter(pause -> holdsBack(pause.rule(), send) && end(pause).compareTo(now) > 0)
                .max(Comparator.comparing(InitWaits::end))
                .ifPresent(pause -> findings.add(Diagnostic.at(
                                send.position(),
                                Code.MISSING_WAIT,
                                send.name() + " comes " + text(now.minus(pause.start())) + " after "
                                        + pause.cause().name()
                                        + ", and the chip needs "
                                        + text(pause.rule().minimum()) + " ("
                                        + pause.rule().symbol() + ", "
                                        + pause.rule().source() + ")",
                                "add '- wait: " + text(end(pause).minus(now)) + "' before this step")
                        .and(pause.cause().position(), "the wait starts here")));
    }

    private static Duration end(Running pause) {
        return pause.start().plus(pause.rule().minimum());
    }

    private static Quantity text(Duration duration) {
        return Quantity.of(duration.toNanos(), Unit.NANOSECONDS).in(Unit.MILLISECONDS);
    }
}
