package dev.panelgen.simulator.dcs;

import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.timing.CommandWait;
import java.util.HashMap;
import java.util.Map;

/** Keeps the rules about time, and words the violations of all others. */
final class Rules {
    /** Stands for the end of a hardware reset among the opcodes. */
    private static final int RESET = -1;

    private final DcsPanel panel;
    private final boolean ili9341;
    private final Board board;
    private final long[] waitNanos;
    private final Map<Integer, Long> lastSeen = new HashMap<>();
    private final Map<Integer, Long> lastSeenAwake = new HashMap<>();

    Rules(DcsPanel panel, boolean ili9341, Board board) {
        this.panel = panel;
        this.ili9341 = ili9341;
        this.board = board;
        waitNanos = panel.waits().stream()
                .mapToLong(wait -> wait.minimum().toNanos())
                .toArray();
    }

    void forgetWaits() {
        lastSeen.clear();
        lastSeenAwake.clear();
    }

    void resetEnded(long fell, long rose, boolean wasAwake) {
        forgetWaits();
        note(RESET, rose, wasAwake);
        long needed = panel.resetPulse().toNanos();
        if (rose - fell < needed) {
            throw board.violation(
                    rose,
                    "RESET was low for " + Notation.time(rose - fell),
                    "a reset pulse lasts at least " + Notation.time(needed),
                    panel.controller() + " reset timing");
        }
    }

    ProtocolViolation commandDuringReset(int opcode, long now) {
        return board.violation(
                now,
                Opcode.describe(opcode, ili9341) + " came while RESET was low",
                "the chip takes no commands during a reset",
                panel.controller() + " reset timing");
    }

    /** Waits run from the edge that latches one opcode to the edge that latches the next. */
    void checkWaitsBefore(int opcode, long now, boolean awake) {
        for (int i = 0; i < waitNanos.length; i++) {
            CommandWait wait = panel.waits().get(i);
            int after = wait.after().orElse(RESET);
            Long since = (wait.onlyIfAwake() ? lastSeenAwake : lastSeen).get(after);
            long needed = waitNanos[i];
            if (since != null && wait.before().orElse(opcode) == opcode && now - since < needed) {
                String earlier = after == RESET ? "the end of the reset pulse" : Opcode.describe(after, ili9341);
                String name = Opcode.describe(opcode, ili9341);
                throw board.violation(
                        now,
                        name + " came " + Notation.time(now - since) + " after " + earlier,
                        wait.limit().symbol() + ", wait " + Notation.time(needed) + " before "
                                + (wait.before().isPresent() ? name : "any command"),
                        wait.limit().source().toString());
            }
        }
        note(opcode, now, awake);
    }

    private void note(int event, long now, boolean awake) {
        lastSeen.put(event, now);
        if (awake) {
            lastSeenAwake.put(event, now);
        }
    }

    /** A breach of a rule that is printed in the description of a command. */
    ProtocolViolation broken(long now, String what, String rule, Opcode printedAt) {
        String document = ili9341 ? "ILI9341 specification" : "MIPI Display Command Set";
        return board.violation(now, what, rule, document + ", " + printedAt.label());
    }
}
