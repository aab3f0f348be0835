package dev.panelgen.failure;

/** A request that cannot be met although its spec is sound. The message is for the user, and needs no stack trace. */
public final class GenerationException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Takes a code to search for, and the cause with a way to fix it. */
    public GenerationException(Failure code, String message) {
        super(code.message(message));
    }

    /** {@return the complaint about a controller's spec that was named where a module's belongs} */
    public static GenerationException notAModule(String spec) {
        return new GenerationException(
                Failure.NOT_A_MODULE, spec + " describes a controller. Name the spec of a module that uses it.");
    }
}
