package dev.panelgen.pixel;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The build runs this twice, the second time with the Vector API, so both paths are held to the same bytes. */
class ByteEncoderTest {
    enum Format {
        HIGH_BYTE_FIRST,
        LOW_BYTE_FIRST,
        RGB666
    }

    @Test
    void vectorsAreUsedExactlyWhereTheJvmHasThem() {
        assertThat(VectorPath.isAvailable())
                .isEqualTo(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
    }

    @Property(tries = 300, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void everyRectangleAndFillGivesTheBytesOfItsChannels(
            @ForAll Format format,
            @ForAll @IntRange(min = 1, max = 150) int width,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll @IntRange(max = 2) int gap,
            @ForAll @IntRange(max = 9) int offset,
            @ForAll @IntRange(min = 3, max = 9000) int capacity,
            @ForAll boolean fill) {
        int stride = width + gap;
        int[] pixels = new Random(capacity).ints(offset + stride * height).toArray();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        for (int i = 0; i < width * height; i++) {
            expected.writeBytes(bytesOf(format, pixels[fill ? 0 : offset + i / width * stride + i % width]));
        }

        PixelStream stream = fill
                ? new PixelStream().ofColor(pixels[0], width * height)
                : new PixelStream().of(pixels, offset, stride, width, height);
        ByteEncoder encoder = encoder(format, capacity);
        ByteBuffer actual = ByteBuffer.allocate(expected.size());
        while (stream.remaining() > 0) {
            actual.put(next(format, encoder, stream));
        }
        assertThat(actual.array()).isEqualTo(expected.toByteArray());
    }

    @Property(tries = 100, seed = "1")
    void fillsAndPicturesInTurnLeaveNothingOfEachOther(@ForAll Format format, @ForAll long seed) {
        Random random = new Random(seed);
        ByteEncoder encoder = encoder(format, 30);
        for (int step = 0; step < 30; step++) {
            int[] pixels = new int[1 + random.nextInt(10)];
            boolean fill = random.nextInt(4) > 0;
            int color = random.nextBoolean() ? 0 : 0x1280F4;
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = fill ? color : random.nextInt();
                expected.writeBytes(bytesOf(format, pixels[i]));
            }
            PixelStream stream = fill
                    ? new PixelStream().ofColor(color, pixels.length)
                    : new PixelStream().of(pixels, 0, pixels.length, pixels.length, 1);
            assertThat(next(format, encoder, stream)).isEqualTo(ByteBuffer.wrap(expected.toByteArray()));
        }
    }

    private static ByteEncoder encoder(Format format, int capacity) {
        return new ByteEncoder(
                capacity, format == Format.LOW_BYTE_FIRST ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    private static ByteBuffer next(Format format, ByteEncoder encoder, PixelStream stream) {
        return format == Format.RGB666 ? encoder.rgb666(stream) : encoder.rgb565(stream);
    }

    private static byte[] bytesOf(Format format, int rgb) {
        int red = rgb >> 16 & 0xFF;
        int green = rgb >> 8 & 0xFF;
        int blue = rgb & 0xFF;
        int packed = red / 8 * 2048 + green / 4 * 32 + blue / 8;
        return switch (format) {
            case HIGH_BYTE_FIRST -> new byte[] {(byte) (packed / 256), (byte) packed};
            case LOW_BYTE_FIRST -> new byte[] {(byte) packed, (byte) (packed / 256)};
            case RGB666 -> new byte[] {(byte) (red / 4 * 4), (byte) (green / 4 * 4), (byte) (blue / 4 * 4)};
        };
    }
}
