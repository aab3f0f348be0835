package dev.panelgen.dcs;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.timing.CommandWait;
import java.util.List;

/** Keeps a chip's wait rules. A pause is noted when it starts and waited out only before a command that it holds back. */
final class Pauses {
    private static final int HARDWARE_RESET = -1;

    private final MonotonicClock clock;
    private final CommandWait[] rules;
    private final long[] lengths;
    private final long[] ends;
    private final boolean[] running;

    Pauses(List<CommandWait> rules, MonotonicClock clock) {
        this.clock = clock;
        this.rules = rules.toArray(CommandWait[]::new);
        lengths = rules.stream().mapToLong(rule -> rule.minimum().toNanos()).toArray();
        ends = new long[rules.size()];
        running = new boolean[rules.size()];
    }

    void startAfterReset() {
        startAfter(HARDWARE_RESET);
    }

    void startAfter(int opcode) {
        for (int i = 0; i < rules.length; i++) {
            if (rules[i].after().orElse(HARDWARE_RESET) == opcode) {
                ends[i] = clock.nanoTime() + lengths[i];
                running[i] = true;
            }
        }
    }

    void awaitBefore(int opcode) {
        for (int i = 0; i < rules.length; i++) {
            if (rules[i].before().orElse(opcode) == opcode) {
                await(i);
            }
        }
    }

    void awaitAll() {
        for (int i = 0; i < rules.length; i++) {
            await(i);
        }
    }

    private void await(int rule) {
        if (running[rule]) {
            clock.sleepNanos(ends[rule] - clock.nanoTime());
            running[rule] = false;
        }
    }
}
