package dev.panelgen.timing;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * A pause that a chip needs between two events.
 *
 * @param limit its name, its source and, as a minimum, its length
 * @param after the opcode that starts it; empty for the end of a hardware reset
 * @param before the opcode that must wait; empty for every command
 * @param onlyIfAwake whether it holds only if the chip was out of sleep when it started
 */
public record CommandWait(Limit limit, OptionalInt after, OptionalInt before, boolean onlyIfAwake) {
    /** Refuses a limit that gives no least time. */
    public CommandWait {
        if (limit.measure() != Measure.WAIT || limit.minimum().isEmpty()) {
            throw new IllegalArgumentException(limit.symbol() + " is no wait with a minimum");
        }
    }

    /** {@return a pause between a hardware reset and any command} */
    public static CommandWait afterReset(Limit limit) {
        return new CommandWait(limit, OptionalInt.empty(), OptionalInt.empty(), false);
    }

    /** {@return a pause between that command and any other} */
    public static CommandWait after(int opcode, Limit limit) {
        return new CommandWait(limit, OptionalInt.of(opcode), OptionalInt.empty(), false);
    }

    /** {@return this pause, holding back that command alone} */
    public CommandWait before(int opcode) {
        return new CommandWait(limit, after, OptionalInt.of(opcode), onlyIfAwake);
    }

    /** {@return this pause, needed only if the chip was awake} */
    public CommandWait ifAwake() {
        return new CommandWait(limit, after, before, true);
    }

    /** {@return the length of the pause} */
    public Duration minimum() {
        return limit.minimum().orElseThrow().toDuration();
    }
}
