package dev.panelgen.capture.decode;

import dev.panelgen.capture.read.Levels;

/** Tells 9-bit SPI from 8-bit SPI whose D/C line was not recorded, by the clocks in the first transactions. */
public final class WordLength implements Levels {
    private static final int ENOUGH_STEPS = 1 << 20;

    private long before;
    private long clocks;
    private boolean whole;
    private int steps;
    private int votesForNine;

    @Override
    public void at(long ticks, long high, long known) {
        long rose = high & ~before;
        long fell = before & ~high;
        before = high;
        steps++;
        if ((fell & Signal.CS.bit) != 0) {
            whole = true;
            clocks = 0;
        }
        clocks += (rose & Signal.SCK.bit) == 0 ? 0 : 1;
        if ((rose & Signal.CS.bit) != 0 && whole && clocks > 0) {
            votesForNine += clocks % 9 == 0 || clocks % 8 != 0 ? 1 : -1;
        }
    }

    @Override
    public boolean hasEnough() {
        return steps >= ENOUGH_STEPS;
    }

    public boolean isNineBits() {
        return votesForNine > 0;
    }
}
