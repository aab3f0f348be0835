package dev.panelgen.timing.sequence;

import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.WireProtocol;
import java.util.Arrays;

/** Follows a chip's commands, and tells how long each of its pauses lasted. Times are in any one unit. */
public final class PendingWaits {
    private static final int HARDWARE_RESET = -1;

    private final WireProtocol protocol;
    private final CommandWait[] rules;
    private final long[] starts;
    private final boolean[] running;
    private final Listener listener;

    // A chip whose state is unknown counts as asleep, so that nobody is accused on a guess.
    private boolean awake;

    /** Takes the rules, and who is told when a pause ends. */
    public PendingWaits(WireProtocol protocol, Listener listener) {
        this.protocol = protocol;
        this.listener = listener;
        rules = protocol.waits().toArray(CommandWait[]::new);
        starts = new long[rules.length];
        running = new boolean[rules.length];
    }

    /** Notes the end of a hardware reset. */
    public void reset(long time) {
        forget();
        start(HARDWARE_RESET, time);
        awake = false;
    }

    /** Drops the pauses that have begun. */
    public void forget() {
        Arrays.fill(running, false);
    }

    /** Notes a command, with the times of its first and its last bit. */
    public void command(int opcode, long start, long end) {
        for (int i = 0; i < rules.length; i++) {
            if (running[i] && rules[i].before().orElse(opcode) == opcode) {
                running[i] = false;
                listener.ended(i, starts[i], Math.max(0, start - starts[i]));
            }
        }
        start(opcode, end);
        if (protocol instanceof WireProtocol.Dcs dcs) {
            awake = opcode == dcs.sleepOut() || (awake && opcode != dcs.sleepIn() && opcode != dcs.softwareReset());
        }
    }

    private void start(int cause, long time) {
        for (int i = 0; i < rules.length; i++) {
            if (rules[i].after().orElse(HARDWARE_RESET) == cause && (awake || !rules[i].onlyIfAwake())) {
                starts[i] = time;
                running[i] = true;
            }
        }
    }

    /** Hears of each pause as the command that it holds back arrives. */
    @FunctionalInterface
    public interface Listener {
        /** Takes the rule's index among the protocol's waits, when its pause began and how long it lasted. */
        void ended(int rule, long start, long length);
    }
}
