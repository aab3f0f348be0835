package dev.panelgen.pi4j;

/** Reads Pi4J's exceptions, which keep the system's own words a wrapper or two down. */
final class Causes {
    private Causes() {}

    static String innermost(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return innermost(cause);
        }
        String message = failure.getMessage();
        return message == null ? failure.toString() : message;
    }
}
