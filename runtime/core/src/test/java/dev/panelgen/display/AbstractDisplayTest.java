package dev.panelgen.display;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbstractDisplayTest {
    private final Screen screen = new Screen();

    @Test
    void aRectangleIsClippedOnAllSides() {
        screen.draw(IntStream.range(0, 20).toArray(), -1, -1, 5, 4);
        assertThat(screen.pixels).isEqualTo(new int[] {6, 7, 8, 11, 12, 13});
    }

    @Test
    void extremeCoordinatesDoNotOverflow() {
        screen.fill(Integer.MIN_VALUE, 0, Integer.MAX_VALUE, 1, 7);
        screen.fill(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, 8);
        screen.fill(2, 1, Integer.MAX_VALUE, Integer.MAX_VALUE, 9);
        assertThat(screen.pixels).isEqualTo(new int[] {0, 0, 0, 0, 0, 9});
    }

    @Test
    void argumentsThatDoNotFitAreRefused() {
        assertThat(assertThrows(IllegalArgumentException.class, () -> screen.draw(new int[5])))
                .hasMessageThat()
                .isEqualTo("SCREEN: a whole screen of 3x2 takes 6 pixels, not 5");
        assertThrows(IllegalArgumentException.class, () -> screen.draw(new int[4], 0, 0, 65536, 65536));
        assertThrows(IllegalArgumentException.class, () -> screen.draw(new int[4], 0, 1, 0, 0, 2, 2));
        assertThrows(IllegalArgumentException.class, () -> screen.fill(0, 0, -1, 1, 0));
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        assertThrows(IllegalArgumentException.class, () -> screen.draw(image, 1, 0, 0, 0, 2, 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13})
    void aSubImageOfEachTypeLooksAsJava2dDrawsIt(int type) {
        BufferedImage whole = new BufferedImage(9, 7, type);
        whole.setRGB(
                0,
                0,
                9,
                7,
                new Random(type).ints(63).map(rgb -> rgb | 0xFF000000).toArray(),
                0,
                9);
        BufferedImage part = whole.getSubimage(2, 1, 6, 5);
        BufferedImage expected = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
        expected.createGraphics().drawImage(part, -1, -2, null);
        screen.draw(part, -1, -2);
        assertThat(topBits(screen.pixels)).isEqualTo(topBits(expected.getRGB(0, 0, 3, 2, null, 0, 3)));
    }

    @Test
    void anInitThatFailedIsRepeatedBeforeTheNextDraw() {
        assertThrows(DisplayException.class, screen::init);
        screen.fill(1);
        screen.fill(2);
        assertThat(screen.inits).isEqualTo(2);
    }

    // Java 2D has two ways of widening 5-bit channels, which differ in the low bits.
    private static int[] topBits(int[] pixels) {
        return Arrays.stream(pixels).map(rgb -> rgb & 0xF8F8F8).toArray();
    }

    private static final class Screen extends AbstractDisplay {
        final int[] pixels = new int[6];
        int inits;

        Screen() {
            super("SCREEN", new Size(3, 2), new Upright());
        }

        @Override
        protected void onInit() {
            if (inits++ == 0) {
                throw new BusException("no power");
            }
        }

        @Override
        protected void onDraw(int[] from, int offset, int stride, int x, int y, int width, int height) {
            for (int row = 0; row < height; row++) {
                System.arraycopy(from, offset + row * stride, pixels, 3 * (y + row) + x, width);
            }
        }

        @Override
        protected void onFill(int x, int y, int width, int height, int rgb) {
            for (int row = y; row < y + height; row++) {
                Arrays.fill(pixels, 3 * row + x, 3 * row + x + width, rgb);
            }
        }

        @Override
        protected void onRotation() {}

        @Override
        protected void onSleep() {}

        @Override
        protected void onWake() {}

        @Override
        protected void onClose() {}

        @Override
        protected void onFailure() {}
    }
}
