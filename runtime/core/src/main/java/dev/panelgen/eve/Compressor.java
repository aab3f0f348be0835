package dev.panelgen.eve;

import dev.panelgen.pixel.ByteEncoder;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.pixel.WordLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;

/** Turns pixels into a zlib stream of RGB565, in reused buffers, unless a glance shows that they would not shrink. */
final class Compressor {
    static final int MOST_PIXELS = 1 << 15;

    // Assumed: the host's time for a stream and for each of its pixels. It is charged against the bus time saved.
    private static final long STREAM_NANOS = 10_000;
    private static final long PIXEL_NANOS = 10;

    /** The header, the checksum and the shortest block. */
    private static final int LEAST_BYTES = 12;

    private static final int SAMPLES = 256;

    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final PixelStream pixelStream = new PixelStream();
    private final ByteEncoder encoder = new ByteEncoder(EveImage.PIXEL_BYTES * MOST_PIXELS, ByteOrder.LITTLE_ENDIAN);
    private final ByteBuffer stream = ByteBuffer.allocateDirect(EveImage.PIXEL_BYTES * MOST_PIXELS);

    static long nanos(int pixels) {
        return STREAM_NANOS + PIXEL_NANOS * pixels;
    }

    /** Returns whether some pixels of a picture came to no more than the given bytes, which are then the stream. */
    boolean compress(int[] picture, int start, int count, int width, int mostBytes) {
        // Deflating is slowest where it saves least, so it is tried only with a quarter to spare.
        if (mostBytes < LEAST_BYTES || estimateBytes(picture, start, count, width) > mostBytes * 3L / 4) {
            return false;
        }
        deflater.reset();
        deflater.setInput(encoder.rgb565(pixelStream.of(picture, start, count, count, 1)));
        deflater.finish();
        stream.clear().limit(Math.min(mostBytes, stream.capacity()));
        while (!deflater.finished() && stream.hasRemaining()) {
            deflater.deflate(stream);
        }
        stream.flip();
        return deflater.finished();
    }

    ByteBuffer stream() {
        return stream;
    }

    void close() {
        deflater.end();
    }

    /** Takes a pixel as free if it repeats one of the two before it or the one above it. */
    private static long estimateBytes(int[] picture, int start, int count, int width) {
        int samples = Math.min(SAMPLES, count);
        int fresh = 0;
        for (int sample = 0; sample < samples; sample++) {
            // A prime step spreads the samples over all columns.
            int i = (int) (sample * 40_503_011L % count);
            int at = start + i;
            boolean repeats = (i >= 1 && same(picture[at], picture[at - 1]))
                    || (i >= 2 && same(picture[at], picture[at - 2]))
                    || (i >= width && same(picture[at], picture[at - width]));
            fresh += repeats ? 0 : 1;
        }
        return (long) EveImage.PIXEL_BYTES * count * fresh / samples;
    }

    private static boolean same(int rgb, int other) {
        return ((rgb ^ other) & WordLayout.RGB565_BITS) == 0;
    }
}
