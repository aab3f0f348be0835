package dev.panelgen.bus;

/**
 * An 8080 bus: the data lines together with CS, D/C, WR and RD. Each call runs under one chip select. A word holds D0
 * in its lowest bit. A failure is a {@link BusException}.
 */
public interface ParallelBus extends Bus {
    /** {@return the number of data lines} */
    int width();

    /** Writes one word with D/C low. */
    void writeCommand(int command, Strobe strobe);

    /** Writes the first {@code count} words with D/C high. */
    void writeData(int[] words, int count, Strobe strobe);

    /** Writes one word with D/C low, then reads {@code count} words with D/C high. */
    void read(int command, Strobe write, int[] words, int count, Strobe read);
}
