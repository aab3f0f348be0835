package dev.panelgen.simulator.dcs;

import dev.panelgen.simulator.recording.CommandEntry;

/** The words that a read command gives, after its dummy cycles. A word counts only once the host has all of it. */
sealed interface Reply {
    /** The next word. */
    int peek(long now);

    /** The host has taken the word that was last peeked at. */
    void taken();

    /** The dummy clocks on a serial bus with words of that many bits. */
    int dummyClocks(int wordBits);

    /** The bytes of a register, followed by zeros. */
    final class Bytes implements Reply {
        private final int[] bytes;
        private final CommandEntry entry;
        private int next;

        Bytes(int[] bytes, CommandEntry entry) {
            this.bytes = bytes;
            this.entry = entry;
        }

        @Override
        public int peek(long now) {
            return next < bytes.length ? bytes[next] : 0;
        }

        @Override
        public void taken() {
            if (next < bytes.length) {
                entry.addReply(bytes[next++]);
            }
        }

        @Override
        public int dummyClocks(int wordBits) {
            return bytes.length > 1 ? 1 : 0;
        }
    }

    /** Pixels at 6 bits a channel, whatever the format for writing. */
    final class Pixels implements Reply {
        private static final int PIXEL_BITS = 18;

        private final PixelLayout layout;
        private final int bitsPerWord;
        private final FrameMemory memory;
        private final CommandEntry entry;

        /** How many bits of the pixel under the pointer the host has. */
        private int used;

        private int pixel;

        Pixels(int busWidth, FrameMemory memory, CommandEntry entry) {
            this.layout = PixelLayout.rgb666(busWidth);
            this.bitsPerWord = Integer.bitCount(layout.lanes());
            this.memory = memory;
            this.entry = entry;
        }

        @Override
        public int peek(long now) {
            pixel = narrow(memory.peek(now));
            long pair = (long) pixel << PIXEL_BITS;
            int end = used + bitsPerWord;
            if (end > PIXEL_BITS) {
                // Only on a 16-bit bus, where words are taken whole, does one reach into the next pixel.
                finishPixel();
                pixel = narrow(memory.peek(now));
                pair |= pixel;
            }
            return PixelLayout.spread(
                    (int) (pair >> (2 * PIXEL_BITS - end)) & ((1 << bitsPerWord) - 1), layout.lanes());
        }

        @Override
        public void taken() {
            used += bitsPerWord;
            if (used == PIXEL_BITS) {
                finishPixel();
            }
        }

        @Override
        public int dummyClocks(int wordBits) {
            return wordBits;
        }

        private void finishPixel() {
            entry.addPixel(layout.toRgb(pixel));
            memory.advance();
            used -= PIXEL_BITS;
        }

        private static int narrow(int rgb) {
            return (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
        }
    }
}
