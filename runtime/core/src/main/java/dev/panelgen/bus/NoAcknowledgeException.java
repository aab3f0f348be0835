package dev.panelgen.bus;

/** An I2C device did not acknowledge. Touch chips do that now and then, so a driver may try again. */
public final class NoAcknowledgeException extends BusException {
    private static final long serialVersionUID = 1L;

    /** Takes which device it was, and the likely reasons. */
    public NoAcknowledgeException(String message) {
        super(message);
    }
}
