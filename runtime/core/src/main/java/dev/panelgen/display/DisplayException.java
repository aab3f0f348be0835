package dev.panelgen.display;

/** An operation on a module failed. The message names the module, the operation and the cause. */
public class DisplayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports a failure that the driver found itself. */
    public DisplayException(String module, String operation, String reason) {
        super(module + ": " + operation + " failed: " + reason);
    }

    /** Reports a failure of the bus or a pin. */
    public DisplayException(String module, String operation, Throwable cause) {
        super(
                module + ": " + operation + " failed: " + (cause.getMessage() == null ? cause : cause.getMessage()),
                cause);
    }
}
