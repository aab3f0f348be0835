package dev.panelgen.simulator;

import dev.panelgen.bus.SpiBus;
import dev.panelgen.simulator.wire.SpiHost;
import dev.panelgen.units.Frequency;

/**
 * The SPI bus to a virtual module, which can be given the limits of a real host. Like a real bus it throws a {@link
 * dev.panelgen.bus.BusException} at a transfer that is too long, too slow for its fixed clock, or on lanes that it
 * lacks. Set its limits before a driver is given the bus.
 */
public sealed interface VirtualSpiBus extends SpiBus permits SpiHost {
    /**
     * Sets the largest transaction, which starts at 4096 bytes as in Linux's spidev.
     *
     * @return this bus
     */
    VirtualSpiBus limitTransfersTo(int bytes);

    /**
     * Makes this a bus that runs at one clock only.
     *
     * @return this bus
     */
    VirtualSpiBus fixClockAt(Frequency clock);
}
