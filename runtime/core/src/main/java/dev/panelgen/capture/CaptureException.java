package dev.panelgen.capture;

/** A capture that cannot be read, or in which nothing can be measured. The message names the place and the cause. */
public final class CaptureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the place and the cause. */
    public CaptureException(String message) {
        super(message);
    }

    /** Takes the place and the cause, and the failure behind them. */
    public CaptureException(String message, Throwable cause) {
        super(message, cause);
    }
}
