package dev.panelgen.dcs;

import dev.panelgen.timing.Source;
import dev.panelgen.timing.TimingChecker;
import java.time.Duration;
import java.util.List;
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

    /** {@return the wait rules of a module's timing checker} For generated code. */
    public static List<DcsWait> allOf(TimingChecker checker) {
        return checker.protocol().waits().stream()
                .map(wait -> new DcsWait(
                        wait.limit().symbol(),
                        wait.after(),
                        wait.before(),
                        wait.limit().minimum().orElseThrow().toDuration(),
                        wait.onlyIfAwake(),
                        wait.limit().source()))
                .toList();
    }
}
