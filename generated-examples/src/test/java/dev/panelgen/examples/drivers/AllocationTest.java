package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.bus.Strobe;
import dev.panelgen.display.Display;
import dev.panelgen.simulator.VirtualClock;
import dev.panelgen.units.Frequency;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
    static Stream<Display> displays() {
        return Stream.of(
                WF24LTYAJDNN0.spi4Wire(new Sink(), high -> {}, high -> {}).open(),
                WF24LTYAJDNN0.spi3Wire(new Sink(), high -> {}).rgb666().open(),
                WF24LTYAJDNN0.parallel16(new Sink(), high -> {}).rgb666().open());
    }

    @ParameterizedTest
    @MethodSource("displays")
    void drawingAllocatesNothing(Display display) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int[] pixels = new int[Bench.WIDTH * Bench.HEIGHT];
        BufferedImage[] images = Stream.of(
                        BufferedImage.TYPE_INT_RGB,
                        BufferedImage.TYPE_INT_ARGB,
                        BufferedImage.TYPE_INT_BGR,
                        BufferedImage.TYPE_3BYTE_BGR,
                        BufferedImage.TYPE_4BYTE_ABGR,
                        BufferedImage.TYPE_BYTE_GRAY,
                        BufferedImage.TYPE_BYTE_INDEXED)
                .map(type -> new BufferedImage(99, 99, type).getSubimage(3, 4, 80, 90))
                .toArray(BufferedImage[]::new);
        // The first round sizes buffers, and the JVM may allocate in any round as it links and compiles.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            display.draw(pixels);
            pixels[round] = pixels[9000 + round] = 0xFFFFFF;
            display.present(pixels);
            display.fill(-5, 7, 30, 40, round);
            for (BufferedImage image : images) {
                display.draw(image, 200, -3);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isEqualTo(0);
    }

    /** A bus of either kind that swallows what it is sent. */
    private static final class Sink implements SpiBus, ParallelBus {
        @Override
        public MonotonicClock clock() {
            return new VirtualClock();
        }

        @Override
        public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
            bytes.position(bytes.limit());
        }

        @Override
        public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
            throw new AssertionError("drawing reads nothing");
        }

        @Override
        public int maxTransferBytes() {
            return 4096;
        }

        @Override
        public int width() {
            return 16;
        }

        @Override
        public void writeCommand(int command, Strobe strobe) {}

        @Override
        public void writeData(int[] words, int count, Strobe strobe) {}

        @Override
        public void read(int command, Strobe write, int[] words, int count, Strobe read) {
            throw new AssertionError("drawing reads nothing");
        }
    }
}
