package dev.panelgen.simulator.wire;

/** The chip's end of an 8080 bus. */
public interface ParallelDevice {
    /** WR rises, with D/C high for data and low for a command. */
    void write(boolean data, int word, long nanoTime);

    /** RD pulses, with D/C high. */
    int read(long nanoTime);
}
