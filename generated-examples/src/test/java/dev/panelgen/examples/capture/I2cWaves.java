package dev.panelgen.examples.capture;

import static dev.panelgen.examples.capture.Waves.NS;
import static dev.panelgen.examples.capture.Waves.US;
import static dev.panelgen.timing.Measure.I2C_BUS_FREE;
import static dev.panelgen.timing.Measure.I2C_CLOCK;
import static dev.panelgen.timing.Measure.I2C_DATA_HOLD;
import static dev.panelgen.timing.Measure.I2C_DATA_SETUP;
import static dev.panelgen.timing.Measure.I2C_HIGH;
import static dev.panelgen.timing.Measure.I2C_LOW;
import static dev.panelgen.timing.Measure.I2C_START_HOLD;
import static dev.panelgen.timing.Measure.I2C_START_SETUP;
import static dev.panelgen.timing.Measure.I2C_STOP_SETUP;

/** Draws I2C, one condition or bit after another. */
final class I2cWaves {
    private final Waves waves;
    private final long high;
    private final long low;

    /** When SCL last fell, or the bus became free. */
    private long now = US;

    I2cWaves(Waves waves) {
        this.waves = waves;
        long period = waves.or(12 * US, I2C_CLOCK);
        high = waves.or(period / 2, I2C_HIGH);
        low = waves.or(period - period / 2, I2C_LOW);
        waves.set(0, "SCL", true).set(0, "SDA", true);
    }

    I2cWaves start() {
        return startAt(now + waves.or(20 * US, I2C_BUS_FREE));
    }

    I2cWaves restart() {
        return startAt(rise(true) + waves.or(20 * US, I2C_START_SETUP));
    }

    I2cWaves acknowledged(int value) {
        for (int bit = 8; bit >= 0; bit--) {
            now = rise((value << 1 >> bit & 1) != 0) + high;
            waves.set(now, "SCL", false);
        }
        return this;
    }

    /** Holds SCL low, and SDA as it is. */
    I2cWaves stretch(long length) {
        now += length;
        return this;
    }

    I2cWaves stop() {
        now = rise(false) + waves.or(20 * US, I2C_STOP_SETUP);
        waves.set(now, "SDA", true);
        return this;
    }

    private I2cWaves startAt(long time) {
        now = time + waves.or(20 * US, I2C_START_HOLD);
        waves.set(time, "SDA", false).set(now, "SCL", false);
        return this;
    }

    private long rise(boolean bit) {
        long hold =
                waves.varies(I2C_DATA_SETUP) ? low - waves.or(0, I2C_DATA_SETUP) : waves.or(300 * NS, I2C_DATA_HOLD);
        waves.set(now + hold, "SDA", bit).set(now + low, "SCL", true);
        return now + low;
    }
}
