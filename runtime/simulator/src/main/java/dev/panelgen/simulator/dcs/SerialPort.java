package dev.panelgen.simulator.dcs;

import dev.panelgen.simulator.wire.SpiDevice;
import dev.panelgen.simulator.wire.SpiTiming;
import org.jspecify.annotations.Nullable;

/** The chip's serial shift register: 8-bit words beside a D/C line, or 9-bit words that start with D/C. */
final class SerialPort implements SpiDevice {
    private final Chip chip;
    private final int wordBits;
    private boolean dataLine;
    private int word;
    private int bitsIn;

    private @Nullable Reply reply;
    private int dummyClocks;
    private int replyByte;
    private int bitsOut;

    SerialPort(Chip chip, boolean nineBits) {
        this.chip = chip;
        this.wordBits = nineBits ? 9 : 8;
    }

    void setDataLine(boolean high) {
        dataLine = high;
    }

    @Override
    public int exchange(int sent, SpiTiming timing, long start, int index) {
        int out = 0;
        for (int bit = 0; bit < 8; bit++) {
            out <<= 1;
            if (reply != null) {
                // The chip has the line until chip select rises, even if the host thinks that it is still sending.
                out |= shiftOut(reply, start + timing.latchNanos(8L * index + bit));
            } else {
                word = word << 1 | (sent >> (7 - bit) & 1);
                if (++bitsIn == wordBits) {
                    latch(start + timing.latchNanos(8L * index + bit));
                }
            }
        }
        return out;
    }

    /** Drops a partial word and ends a read. A write only pauses. */
    @Override
    public void deselect() {
        bitsIn = 0;
        reply = null;
    }

    private void latch(long now) {
        bitsIn = 0;
        if (wordBits == 9 ? (word & 0x100) != 0 : dataLine) {
            chip.data(word & 0xFF, now);
            return;
        }
        reply = chip.command(word & 0xFF, now);
        if (reply != null) {
            dummyClocks = reply.dummyClocks(wordBits);
            bitsOut = 0;
        }
    }

    private int shiftOut(Reply source, long now) {
        if (dummyClocks > 0) {
            dummyClocks--;
            return 0;
        }
        if (bitsOut == 0) {
            replyByte = source.peek(now);
        }
        int bit = replyByte >> (7 - bitsOut) & 1;
        if (++bitsOut == 8) {
            bitsOut = 0;
            source.taken();
        }
        return bit;
    }
}
