package dev.panelgen.timing;

/** What became of one limit. */
public enum Verdict {
    /** The value meets the limit. */
    PASS,
    /** The value breaks the limit. */
    FAIL,
    /** The value is too uncertain to tell, or lies outside a limit that no document prints. */
    INCONCLUSIVE,
    /** There is no value to hold against the limit. */
    NOT_MEASURED,
    /** The value breaks the limit, and the user has accepted that with a reason. */
    WAIVED;

    /** {@return the words that a report prints, such as {@code NOT MEASURED}} */
    @Override
    public String toString() {
        return name().replace('_', ' ');
    }
}
