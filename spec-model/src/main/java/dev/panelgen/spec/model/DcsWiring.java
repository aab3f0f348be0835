package dev.panelgen.spec.model;

import dev.panelgen.bus.Strobe;
import dev.panelgen.units.Frequency;
import java.util.List;

/**
 * One interface of a DCS module.
 *
 * @param wiring its pins and straps
 * @param pixelFormats the formats that it carries
 * @param rates the fastest that the tables allow
 */
public record DcsWiring(Wiring wiring, List<DcsPixelFormat> pixelFormats, Rates rates) {
    /** The fastest that a bus may run. Where the tables are silent, a slow rate is assumed, which users may exceed. */
    public sealed interface Rates {}

    /**
     * The clocks of a serial interface.
     *
     * @param write for commands and pixels
     * @param read for replies
     */
    public record SpiRates(Fact<Frequency> write, Fact<Frequency> read) implements Rates {}

    /**
     * The strobes of an 8080 bus.
     *
     * @param write for commands and pixels
     * @param read for registers
     * @param memoryRead for display memory
     */
    public record ParallelRates(Fact<Strobe> write, Fact<Strobe> read, Fact<Strobe> memoryRead) implements Rates {}
}
