package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.panelgen.display.Rotation;
import dev.panelgen.display.Size;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.rgb.PixelLayout.Channel;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Java 2D draws the same scene, and is the reference for turning and clipping. */
class RgbPictureTest {
    static Stream<PixelLayout> layouts() {
        return Stream.of(
                PixelLayout.RGB565,
                PixelLayout.RGB888,
                PixelLayout.ARGB8888,
                new PixelLayout(32, new Channel(8, 8), new Channel(16, 8), new Channel(24, 8), new Channel(0, 8)),
                new PixelLayout(32, new Channel(0, 10), new Channel(10, 10), new Channel(20, 10), new Channel(30, 2)));
    }

    static Stream<Arguments> scenes() {
        return layouts()
                .flatMap(layout -> Arrays.stream(Rotation.values())
                        .map(rotation -> Arguments.of(layout, rotation, rotation.degrees() < 180 ? 0 : 7)));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void theGlassShowsWhatWasDrawn(PixelLayout layout, Rotation rotation, int padding) {
        var module = new VirtualRgbModule(
                WF43HSIAEDNGB.PANEL, WF43HSIAEDNGB.TYPICAL_MODE, layout, 480 * layout.bytesPerPixel() + padding);
        var display = WF43HSIAEDNGB
                .rgb(module.framebuffer(), module.disp())
                .rotation(rotation)
                .open();
        BufferedImage wide = noise(display.width(), 100);
        BufferedImage patch = noise(60, 40).getSubimage(3, 5, 50, 30);
        display.draw(wide, 0, 20);
        display.draw(patch, -7, display.height() - 20);
        display.fill(display.width() - 30, 110, 50, 25, 0xFF8040);

        BufferedImage expected = new BufferedImage(480, 272, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = expected.createGraphics();
        pen.translate(240, 136);
        pen.rotate(Math.toRadians(rotation.degrees()));
        pen.translate(-display.width() / 2, -display.height() / 2);
        pen.drawImage(wide, 0, 20, null);
        pen.drawImage(patch, -7, display.height() - 20, null);
        pen.setColor(new Color(0xFF8040));
        pen.fillRect(display.width() - 30, 110, 50, 25);

        int kept = layout.bitsPerPixel() == 16 ? 0xF8FCF8 : 0xFFFFFF;
        assertThat(Arrays.mismatch(pixels(module.screen(), kept), pixels(expected, kept)))
                .isEqualTo(-1);
    }

    @Test
    void aWholeFrameIsOneWrite() {
        var module = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        var display = WF43HSIAEDNGB
                .rgbWithoutPins(module.framebuffer())
                .rotation(Rotation.DEGREES_90)
                .open();
        var before = module.counters();
        display.draw(new int[480 * 272]);
        assertThat(module.counters().since(before).transfers()).isEqualTo(1);
        assertThat(module.counters().since(before).bytes()).isEqualTo(480 * 272 * 4);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void drawingAllocatesNothing(PixelLayout layout) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var display = WF43HSIAEDNGB
                .rgbWithoutPins(new Sink(new Size(480, 272), 2048, layout))
                .backlightDelay(Duration.ZERO)
                .open();
        int[] pixels = new int[480 * 272];
        for (Rotation rotation : Rotation.values()) {
            display.setRotation(rotation);
            // The JVM may allocate in any round as it links and compiles.
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 5; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                display.draw(pixels);
                display.fill(-5, 7, 30, 40, round);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).isEqualTo(0);
        }
    }

    private static BufferedImage noise(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0, 0, width, height, new Random(4).ints((long) width * height).toArray(), 0, width);
        return image;
    }

    private static int[] pixels(BufferedImage image, int mask) {
        return Arrays.stream(image.getRGB(0, 0, 480, 272, null, 0, 480))
                .map(rgb -> rgb & mask)
                .toArray();
    }

    private record Sink(Size size, int stride, PixelLayout layout) implements Framebuffer {
        @Override
        public void write(int offset, ByteBuffer bytes) {}

        @Override
        public void flush() {}
    }
}
