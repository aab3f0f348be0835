package dev.panelgen.bus;

/** How many data lines carry an SPI transaction. */
public enum SpiLanes {
    /** MOSI out, MISO in. */
    SINGLE(1),
    /** MISO carries the higher bit and MOSI the lower, in both directions. */
    DUAL(2),
    /** IO3, IO2, MISO and MOSI, from the highest bit to the lowest, in both directions. */
    QUAD(4);

    private final int count;

    SpiLanes(int count) {
        this.count = count;
    }

    /** {@return the bits moved by each clock cycle} */
    public int count() {
        return count;
    }
}
