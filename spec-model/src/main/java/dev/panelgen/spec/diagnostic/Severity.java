package dev.panelgen.spec.diagnostic;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
    /** Nothing is generated. */
    ERROR,
    /** Probably a slip, or an oddity of the datasheet that deserves an erratum. */
    WARNING,
    /** Worth knowing. */
    NOTE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
