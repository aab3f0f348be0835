package dev.panelgen.simulator.wire;

/** The chip's end of an SPI bus. Chip select is low from the first exchange until {@link #deselect}. */
public interface SpiDevice {
    /**
     * Eight bits' worth of clocks. The host sends zeros while it reads.
     *
     * @param index the byte's place in the transaction, whose timing and lanes the second parameter gives
     * @param start the virtual time at which the transaction began
     * @return what the chip drove meanwhile; zero bits where it drove nothing
     */
    int exchange(int sent, SpiTiming timing, long start, int index);

    /** Says that an injected failure will cut the next transaction short, so that the host is not blamed for it. */
    default void expectFailure() {}

    void deselect();
}
