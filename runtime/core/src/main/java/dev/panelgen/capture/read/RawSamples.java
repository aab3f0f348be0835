package dev.panelgen.capture.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Finds the changes in a run of samples, each a little-endian word with a bit for every channel. */
final class RawSamples {
    private final int unitSize;
    private final Levels levels;

    /** For each byte of a sample and each value of it, the lines that are high. */
    private final long[] linesOfByte;

    /** Starts with the last sample of the block before, so that every sample follows its predecessor. */
    private final byte[] block = new byte[1 << 16];

    private long known;
    private int filled;
    private long firstInBlock;
    private long high;
    private boolean started;

    RawSamples(int unitSize, long[] lines, Levels levels) {
        this.unitSize = unitSize;
        this.levels = levels;
        linesOfByte = new long[256 * unitSize];
        for (int channel = 0; channel < lines.length; channel++) {
            known |= lines[channel];
            for (int value = 0; value < 256; value++) {
                linesOfByte[channel / 8 * 256 + value] |= (value >> (channel % 8) & 1) * lines[channel];
            }
        }
    }

    /** Goes on where the last stream ended, which may be within a sample. False if it stopped early. */
    boolean read(InputStream in) throws IOException {
        int count;
        while (!levels.hasEnough() && (count = in.readNBytes(block, filled, block.length - filled)) > 0) {
            filled += count;
            if (filled >= unitSize) {
                scan(filled - filled % unitSize);
            }
        }
        return !levels.hasEnough();
    }

    private void scan(int end) {
        if (!started) {
            started = true;
            high = linesAt(0);
            levels.at(0, high, known);
        }
        for (int at = unitSize; at < end; at += unitSize) {
            int same = Arrays.mismatch(block, at, end, block, at - unitSize, end - unitSize);
            if (same < 0) {
                break;
            }
            at += same - same % unitSize;
            long now = linesAt(at);
            if (now != high) {
                high = now;
                levels.at(firstInBlock + at / unitSize, high, known);
            }
        }
        int last = end - unitSize;
        firstInBlock += last / unitSize;
        filled -= last;
        System.arraycopy(block, last, block, 0, filled);
    }

    private long linesAt(int offset) {
        long lines = 0;
        for (int i = 0; i < unitSize; i++) {
            lines |= linesOfByte[256 * i + (block[offset + i] & 0xFF)];
        }
        return lines;
    }
}
