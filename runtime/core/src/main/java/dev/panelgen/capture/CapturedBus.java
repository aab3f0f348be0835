package dev.panelgen.capture;

import java.util.Locale;

/** The kinds of bus that a capture can be read as. */
public enum CapturedBus {
    /** SPI to a DCS or an EVE chip. */
    SPI,
    /** I2C, whatever the address. */
    I2C,
    /** An 8080 bus. */
    PARALLEL,
    /** Parallel RGB. */
    RGB;

    /** {@return the name that the {@code timing} goal uses, such as {@code spi}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
