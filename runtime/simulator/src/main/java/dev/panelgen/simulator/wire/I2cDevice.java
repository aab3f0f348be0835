package dev.panelgen.simulator.wire;

/** The chip's end of an I2C bus. A message is what lies between a START and the next START or STOP. */
public interface I2cDevice {
    boolean acknowledges(int address, long nanoTime);

    void write(byte[] bytes, long nanoTime);

    /** Fills a reply that starts as zeros. */
    void read(byte[] reply, boolean repeatedStart, long nanoTime);
}
