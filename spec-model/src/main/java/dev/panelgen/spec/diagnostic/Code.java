package dev.panelgen.spec.diagnostic;

import static dev.panelgen.spec.diagnostic.Severity.ERROR;
import static dev.panelgen.spec.diagnostic.Severity.NOTE;
import static dev.panelgen.spec.diagnostic.Severity.WARNING;

import java.util.Locale;

/** Every kind of finding. Errata and people's searches refer to the codes, so a code is never renamed. */
public enum Code {
    UNREADABLE_FILE(ERROR),
    BAD_ENCODING(ERROR),
    BAD_CHARACTER(ERROR),
    YAML_SYNTAX(ERROR),
    UNSUPPORTED_YAML(ERROR),
    TOO_LARGE(ERROR),
    UNKNOWN_FORMAT(ERROR),
    EXTENDS_CYCLE(ERROR),
    UNKNOWN_KEY(ERROR),
    MISSING_KEY(ERROR),
    DUPLICATE_KEY(ERROR),
    WRONG_TYPE(ERROR),
    UNKNOWN_NAME(ERROR),
    DUPLICATE(ERROR),
    NAME_CLASH(ERROR),
    BAD_NUMBER(ERROR),
    BAD_UNIT(ERROR),
    BAD_VALUE(ERROR),
    DOES_NOT_FIT(ERROR),
    LIMIT_ORDER(ERROR),
    PIN_GAP(ERROR),
    PIN_CLASH(ERROR),
    MISSING_PIN(ERROR),
    FIELD_OVERLAP(ERROR),
    MISSING_ROLE(ERROR),
    PARAMETER_COUNT(ERROR),
    FORBIDDEN_STEP(ERROR),
    MISSING_WAIT(ERROR),
    IMPOSSIBLE_MODE(ERROR),
    IMPOSSIBLE_WINDOW(ERROR),
    IMPOSSIBLE_PIXEL_FORMAT(ERROR),
    WRONG_PROTOCOL(ERROR),
    ADDRESS_OVERLAP(ERROR),
    WRONG_ACCESS(ERROR),
    MISSING_STEP(ERROR),
    SIZE_MISMATCH(ERROR),
    IMPOSSIBLE_CLOCK(ERROR),
    UNREADABLE_LISTING(ERROR),
    AMBIGUOUS_LISTING(ERROR),
    UNKNOWN_MACRO(ERROR),
    UNDECIDED_BRANCH(ERROR),
    SKIPPED_STATEMENT(WARNING),
    UNKNOWN_DELAY(WARNING),
    INFERRED_READING(WARNING),
    UNDOCUMENTED_VALUE(WARNING),
    UNDOCUMENTED_COMMAND(WARNING),
    WINDOW_BEYOND_GLASS(WARNING),
    GLASS_MISMATCH(WARNING),
    UPSETS_DRAWING(WARNING),
    OVERRIDDEN_STEP(WARNING),
    PERIOD_MISMATCH(WARNING),
    PORCH_SUM(WARNING),
    PULSE_EXCEEDS_PORCH(WARNING),
    TABLES_DISAGREE(WARNING),
    POWER_MISMATCH(WARNING),
    CONFLICTING_LIMITS(WARNING),
    STALE_ERRATUM(WARNING),
    SLOW_I2C_TIMES(NOTE);

    private final Severity severity;

    Code(Severity severity) {
        this.severity = severity;
    }

    /** {@return how much such a finding matters} */
    public Severity severity() {
        return severity;
    }

    /** {@return the code as it is printed, such as {@code unknown-key}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
