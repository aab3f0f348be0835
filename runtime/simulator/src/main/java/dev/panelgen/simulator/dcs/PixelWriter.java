package dev.panelgen.simulator.dcs;

import dev.panelgen.simulator.recording.CommandEntry;

/** One memory write. It lasts until the next command, which drops an incomplete pixel with it. */
final class PixelWriter {
    private final PixelLayout layout;
    private final FrameMemory memory;
    private final CommandEntry entry;
    private long bits;
    private int bitCount;

    PixelWriter(PixelLayout layout, FrameMemory memory, CommandEntry entry) {
        this.layout = layout;
        this.memory = memory;
        this.entry = entry;
    }

    void accept(int word, long now) {
        int lanes = bitCount == 0 ? layout.lanes() : layout.laterLanes();
        bits = bits << Integer.bitCount(lanes) | PixelLayout.gather(word, lanes);
        bitCount += Integer.bitCount(lanes);
        if (bitCount >= layout.bitsPerPixel()) {
            bitCount -= layout.bitsPerPixel();
            int rgb = layout.toRgb((int) (bits >> bitCount) & ((1 << layout.bitsPerPixel()) - 1));
            entry.addPixel(rgb);
            memory.write(rgb, now);
        }
    }
}
