package dev.panelgen.simulator;

/**
 * The host did something that the chip does not accept. The message says what, when, and which rule it breaks.
 *
 * <p>Real hardware would fail in silence, so no driver should handle this: as an {@link AssertionError} it passes
 * through the driver and fails the test.
 */
public final class ProtocolViolation extends AssertionError {
    private static final long serialVersionUID = 1L;

    /** Takes what happened, when, and the rule with its source. */
    public ProtocolViolation(String message) {
        super(message);
    }
}
