package dev.panelgen.simulator.eve.coprocessor;

/** Stops the coprocessor. The message is what goes into RAM_ERR_REPORT, before the name of the command. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Fault(String cause) {
        super(cause, null, false, false);
    }
}
