package dev.panelgen.failure;

import java.util.Locale;

/** The codes of errors about a request, which docs/diagnostics.md explains. They are never renamed. */
public enum Failure {
    INVALID_SPEC,
    INVALID_LISTING,
    SPEC_NOT_FOUND,
    NO_SPECS,
    WHICH_MODULE,
    NOT_A_MODULE,
    GIT,
    BAD_PARAMETER,
    SPI_CLOCK,
    I2C_CLOCK,
    PIXEL_CLOCK,
    SAMPLE_RATE,
    WAIVER,
    CAPTURE,
    TIMING,
    PACKAGE_NAME,
    FILE_CLASH,
    STALE_OUTPUT,
    FILE_ACCESS,
    CANNOT_WRITE,
    NO_COMPILER,
    SIMULATION_FAILED,
    NO_SPI,
    FIRMWARE_STEP,
    INTERNAL;

    /** {@return a message headed by this code} */
    public String message(String text) {
        return "[" + this + "] " + text;
    }

    /** {@return the code as users see it} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
