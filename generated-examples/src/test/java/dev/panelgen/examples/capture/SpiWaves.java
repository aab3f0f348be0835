package dev.panelgen.examples.capture;

import static dev.panelgen.examples.capture.Waves.NS;
import static dev.panelgen.examples.capture.Waves.US;
import static dev.panelgen.timing.Measure.SPI_BOOT_CLOCK;
import static dev.panelgen.timing.Measure.SPI_CLOCK;
import static dev.panelgen.timing.Measure.SPI_CLOCK_TO_CS;
import static dev.panelgen.timing.Measure.SPI_CS_HIGH;
import static dev.panelgen.timing.Measure.SPI_CS_HOLD;
import static dev.panelgen.timing.Measure.SPI_CS_SETUP;
import static dev.panelgen.timing.Measure.SPI_DATA_HOLD;
import static dev.panelgen.timing.Measure.SPI_DATA_SETUP;
import static dev.panelgen.timing.Measure.SPI_DC_HOLD;
import static dev.panelgen.timing.Measure.SPI_DC_SETUP;
import static dev.panelgen.timing.Measure.SPI_HIGH;
import static dev.panelgen.timing.Measure.SPI_LOW;
import static dev.panelgen.timing.Measure.SPI_PERIOD;
import static dev.panelgen.timing.Measure.SPI_READ_HIGH;
import static dev.panelgen.timing.Measure.SPI_READ_LOW;
import static dev.panelgen.timing.Measure.SPI_READ_PERIOD;

/** Draws SPI in mode 0. */
final class SpiWaves {
    private static final long HALF = 500 * NS;

    private final Waves waves;
    private final boolean nineBits;

    SpiWaves(Waves waves, boolean nineBits) {
        this.waves = waves;
        this.nineBits = nineBits;
        waves.set(0, "CS", true).set(0, "SCK", false).set(0, "MOSI", false).set(0, "MISO", false);
        if (!nineBits) {
            waves.set(0, "DC", true);
        }
    }

    /** Draws a command and its parameters from its first rising edge, and returns its last. */
    long write(long firstRise, int... words) {
        return transfer(firstRise, words.length, words);
    }

    /** The words after the first {@code written} are the chip's. */
    long transfer(long firstRise, int written, int... words) {
        waves.set(firstRise - waves.or(US, SPI_CS_SETUP), "CS", false);
        long rise = firstRise - 2 * HALF;
        long fall = firstRise - HALF;
        for (int i = 0; i < words.length; i++) {
            boolean read = i >= written;
            long period = read
                    ? waves.or(2 * HALF, SPI_READ_PERIOD)
                    : waves.or(2 * HALF, SPI_PERIOD, SPI_CLOCK, SPI_BOOT_CLOCK);
            long high = waves.or(period / 2, read ? SPI_READ_HIGH : SPI_HIGH);
            long low = waves.or(period - period / 2, read ? SPI_READ_LOW : SPI_LOW);
            int word = words[i] | (i > 0 ? 0x100 : 0);
            for (int bit = nineBits && !read ? 8 : 7; bit >= 0; bit--) {
                long next = rise < firstRise ? firstRise : fall + low;
                long change = waves.varies(SPI_DATA_HOLD)
                        ? rise + waves.or(0, SPI_DATA_HOLD)
                        : next - waves.or(low, SPI_DATA_SETUP);
                waves.set(change, read ? "MISO" : "MOSI", (word >> bit & 1) != 0);
                rise = next;
                fall = waves.pulse("SCK", rise, high, true);
            }
            if (i == 0 && !nineBits) {
                waves.set(rise - waves.or(8 * period, SPI_DC_SETUP), "DC", false);
                waves.set(rise + waves.or(high, SPI_DC_HOLD), "DC", true);
            }
        }
        long deselect =
                waves.varies(SPI_CS_HOLD) ? rise + waves.or(0, SPI_CS_HOLD) : fall + waves.or(US, SPI_CLOCK_TO_CS);
        waves.set(deselect, "CS", true);
        return rise;
    }

    /** Where the next transaction's first edge comes, after one that ended with that edge. */
    long next(long lastRise) {
        return lastRise + HALF + US + waves.or(10 * US, SPI_CS_HIGH) + US;
    }
}
