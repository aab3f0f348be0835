package dev.panelgen.bus;

/** The ways in which a host can be wired to a module. */
public enum HostInterface {
    /** DCS over SPI, with a D/C line. */
    SPI_4WIRE("spi-4wire", 1),
    /** DCS over SPI, with D/C as the first bit of a 9-bit word. */
    SPI_3WIRE("spi-3wire", 1),
    /** DCS over an 8-bit 8080 bus. */
    PARALLEL_8("parallel-8", 8),
    /** DCS over a 9-bit 8080 bus. */
    PARALLEL_9("parallel-9", 9),
    /** DCS over a 16-bit 8080 bus. */
    PARALLEL_16("parallel-16", 16),
    /** DCS over an 18-bit 8080 bus. */
    PARALLEL_18("parallel-18", 18),
    /** EVE over SPI. */
    SPI("spi", 1),
    /** EVE over SPI on two lanes. */
    SPI_DUAL("spi-dual", 2),
    /** EVE over SPI on four lanes. */
    SPI_QUAD("spi-quad", 4),
    /** Parallel RGB from the host's display engine. */
    RGB("rgb", 24);

    private final String id;
    private final int dataLines;

    HostInterface(String id, int dataLines) {
        this.id = id;
        this.dataLines = dataLines;
    }

    /** {@return how many lines carry data towards the module, at most} */
    public int dataLines() {
        return dataLines;
    }

    /** {@return whether this is an 8080 bus} */
    public boolean isParallel() {
        return this == PARALLEL_8 || this == PARALLEL_9 || this == PARALLEL_16 || this == PARALLEL_18;
    }

    /** {@return whether this is a kind of SPI} */
    public boolean isSpi() {
        return !isParallel() && this != RGB;
    }

    /** {@return the name that specs and goals use, such as {@code spi-4wire}} */
    @Override
    public String toString() {
        return id;
    }
}
