package dev.panelgen.bus;

/** A bus, a pin or a wait failed. Part of the transfer may have reached the module. */
public class BusException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes what went wrong, and what to do about it where that is known. */
    public BusException(String message) {
        super(message);
    }

    /** Takes what went wrong, and the failure beneath it. */
    public BusException(String message, Throwable cause) {
        super(message, cause);
    }
}
