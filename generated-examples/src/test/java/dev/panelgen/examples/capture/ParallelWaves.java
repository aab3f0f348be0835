package dev.panelgen.examples.capture;

import static dev.panelgen.examples.capture.Waves.US;
import static dev.panelgen.timing.Measure.PARALLEL_CS_HIGH;
import static dev.panelgen.timing.Measure.PARALLEL_CS_SETUP;
import static dev.panelgen.timing.Measure.PARALLEL_CS_WAIT;
import static dev.panelgen.timing.Measure.PARALLEL_DATA_HOLD;
import static dev.panelgen.timing.Measure.PARALLEL_DATA_SETUP;
import static dev.panelgen.timing.Measure.PARALLEL_DC_HOLD;
import static dev.panelgen.timing.Measure.PARALLEL_DC_SETUP;
import static dev.panelgen.timing.Measure.PARALLEL_MEMORY_READ_CS_SETUP;
import static dev.panelgen.timing.Measure.PARALLEL_MEMORY_READ_HIGH;
import static dev.panelgen.timing.Measure.PARALLEL_MEMORY_READ_LOW;
import static dev.panelgen.timing.Measure.PARALLEL_MEMORY_READ_PERIOD;
import static dev.panelgen.timing.Measure.PARALLEL_READ_CS_SETUP;
import static dev.panelgen.timing.Measure.PARALLEL_READ_HIGH;
import static dev.panelgen.timing.Measure.PARALLEL_READ_LOW;
import static dev.panelgen.timing.Measure.PARALLEL_READ_PERIOD;
import static dev.panelgen.timing.Measure.PARALLEL_WRITE_HIGH;
import static dev.panelgen.timing.Measure.PARALLEL_WRITE_LOW;
import static dev.panelgen.timing.Measure.PARALLEL_WRITE_PERIOD;

/** Draws an 8-bit 8080 bus. */
final class ParallelWaves {
    private static final int MEMORY_READ = 0x2E;

    private final Waves waves;

    ParallelWaves(Waves waves) {
        this.waves = waves;
        waves.set(0, "CS", true).set(0, "WR", true).set(0, "RD", true).set(0, "DC", true);
        drive(0, 0);
    }

    /** Draws a command and its parameters from its first falling strobe, and returns its last rising one. */
    long write(long firstFall, int... words) {
        long period = waves.or(2 * US, PARALLEL_WRITE_PERIOD);
        long low = waves.or(period / 2, PARALLEL_WRITE_LOW);
        long high = waves.or(period - period / 2, PARALLEL_WRITE_HIGH);
        waves.set(firstFall + low - waves.or(2 * US, PARALLEL_CS_SETUP), "CS", false);
        waves.set(firstFall - waves.or(US, PARALLEL_DC_SETUP), "DC", false);
        waves.set(firstFall + low + waves.or(high / 2, PARALLEL_DC_HOLD), "DC", true);
        long rise = 0;
        for (int i = 0; i < words.length; i++) {
            rise = waves.pulse("WR", firstFall + i * (low + high), low, false);
            drive(rise - waves.or(low, PARALLEL_DATA_SETUP), words[i]);
            drive(rise + waves.or(high / 2, PARALLEL_DATA_HOLD), 0);
        }
        waves.set(rise + waves.or(US, PARALLEL_CS_WAIT), "CS", true);
        return rise;
    }

    /** Draws a read command, and three reads under a chip select of their own. */
    long read(long firstFall, int opcode) {
        boolean memory = opcode == MEMORY_READ;
        long start = next(write(firstFall, opcode));
        long period = waves.or(2 * US, memory ? PARALLEL_MEMORY_READ_PERIOD : PARALLEL_READ_PERIOD);
        long low = waves.or(period / 2, memory ? PARALLEL_MEMORY_READ_LOW : PARALLEL_READ_LOW);
        long high = waves.or(period - period / 2, memory ? PARALLEL_MEMORY_READ_HIGH : PARALLEL_READ_HIGH);
        waves.set(
                start + low - waves.or(2 * US, memory ? PARALLEL_MEMORY_READ_CS_SETUP : PARALLEL_READ_CS_SETUP),
                "CS",
                false);
        long rise = 0;
        for (int i = 0; i < 3; i++) {
            rise = waves.pulse("RD", start + i * (low + high), low, false);
        }
        waves.set(rise + US, "CS", true);
        return rise;
    }

    long next(long lastRise) {
        return lastRise + US + waves.or(10 * US, PARALLEL_CS_HIGH) + US;
    }

    private void drive(long time, int word) {
        for (int bit = 0; bit < 8; bit++) {
            waves.set(time, "D" + bit, (word >> bit & 1) != 0);
        }
    }
}
