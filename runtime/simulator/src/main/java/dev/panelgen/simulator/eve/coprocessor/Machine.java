package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.render.Memory;

/** The rest of the chip, as the coprocessor reaches it. */
public interface Machine extends Memory {
    int RAM_DL = 0x300000;
    int RAM_CMD = 0x308000;
    int RING_BYTES = 4096;

    /** Writes memory or registers. */
    void write(int address, byte[] bytes);

    /** Adds a word to the list being built, unless it is full. */
    boolean append(int word);

    void startList();

    void requestSwap();

    void rotate(int rotation);

    void interruptAfter(long nanos);

    void reportNotModelled(String what);
}
