package dev.panelgen.capture.read;

/** Takes the state of up to 64 lines, each time that it may have changed. Times only increase. */
@FunctionalInterface
public interface Levels {
    /** A line that is not {@code known} is undefined, undriven or not yet recorded. */
    void at(long ticks, long high, long known);

    /** The file is over. */
    default void end() {}

    /** Whether the rest of the file may be left unread. */
    default boolean hasEnough() {
        return false;
    }
}
