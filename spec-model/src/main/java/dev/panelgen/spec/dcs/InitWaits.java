package dev.panelgen.spec.dcs;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.WireProtocol;
import dev.panelgen.timing.sequence.PendingWaits;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds steps that come too soon. The waits after the hardware reset are the driver's business, since the reset is no
 * step; time on the wire is not counted, since it depends on the bus.
 */
final class InitWaits {
    private InitWaits() {}

    /** A pause that ended too soon. */
    private record Cut(CommandWait rule, Duration length) {
        Duration missing() {
            return rule.minimum().minus(length);
        }
    }

    /** A step that could not be read is empty, and may have been the wait. */
    static void check(List<Optional<DcsStep>> steps, WireProtocol protocol, Findings findings) {
        List<Cut> cuts = new ArrayList<>();
        PendingWaits pending = new PendingWaits(protocol, (index, start, length) -> {
            Cut cut = new Cut(protocol.waits().get(index), Duration.ofNanos(length));
            if (cut.rule().limit().judge(Reading.exact(text(cut.length()))) == Verdict.FAIL) {
                cuts.add(cut);
            }
        });
        Map<Integer, DcsStep.Send> latest = new HashMap<>();
        long now = 0;
        for (Optional<DcsStep> step : steps) {
            if (step.isEmpty()) {
                pending.forget();
            } else if (step.get() instanceof DcsStep.Wait wait) {
                now += wait.duration().toNanos();
            } else if (step.get() instanceof DcsStep.Send send) {
                pending.command(send.opcode(), now, now);
                cuts.stream()
                        .max(Comparator.comparing(Cut::missing))
                        .ifPresent(cut -> findings.add(finding(
                                send,
                                Objects.requireNonNull(
                                        latest.get(cut.rule().after().orElseThrow())),
                                cut)));
                cuts.clear();
                latest.put(send.opcode(), send);
            }
        }
    }

    private static Diagnostic finding(DcsStep.Send send, DcsStep.Send cause, Cut cut) {
        Limit limit = cut.rule().limit();
        return Diagnostic.at(
                        send.position(),
                        Code.MISSING_WAIT,
                        send.name() + " comes " + text(cut.length()) + " after " + cause.name()
                                + ", and the chip needs " + text(cut.rule().minimum()) + " (" + limit.symbol() + ", "
                                + limit.source() + ")",
                        "add '- wait: " + text(cut.missing()) + "' before this step")
                .and(cause.position(), "the wait starts here");
    }

    private static Quantity text(Duration duration) {
        return Quantity.of(duration.toNanos(), Unit.NANOSECONDS).in(Unit.MILLISECONDS);
    }
}
