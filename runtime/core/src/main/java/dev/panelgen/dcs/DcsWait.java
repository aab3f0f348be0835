package dev.panelgen.dcs;

import dev.panelgen.timing.Source;
import java.time.Duration;
import java.util.OptionalInt;

/**
 * A pause that a DCS chip needs between two events.
 *
 * @param symbol the rule's name in the spec
 * @param after the opcode that starts the pause; empty for the end of a hardware reset
 * @param before the opcode that must wait; empty for every command
 * @param minimum the length of the pause
 * @param onlyIfAwake whether the rule holds only if the chip was out of sleep when the pause started
 * @param source where the rule is printed
 */
public record DcsWait(
        String symbol, OptionalInt after, OptionalInt before, Duration minimum, boolean onlyIfAwake, Source source) {
    /** Takes a rule that always holds. */
    public DcsWait(String symbol, OptionalInt after, OptionalInt before, Duration minimum, Source source) {
        this(symbol, after, before, minimum, false, source);
    }
}
