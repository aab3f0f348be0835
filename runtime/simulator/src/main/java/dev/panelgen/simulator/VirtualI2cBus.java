package dev.panelgen.simulator;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.simulator.wire.I2cHost;
import dev.panelgen.units.Frequency;

/** The I2C bus to a virtual chip. As on a real host, its clock is the bus's setting and not the driver's choice. */
public sealed interface VirtualI2cBus extends I2cBus permits I2cHost {
    /**
     * Sets the clock, which starts at 400 kHz.
     *
     * @return this bus
     * @throws IllegalArgumentException above 3.4 MHz, the fastest mode of I2C that has replies
     */
    VirtualI2cBus fixClockAt(Frequency clock);
}
