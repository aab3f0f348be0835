package dev.panelgen.rgb;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.rgb.PixelLayout.Channel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class RowEncoderTest {
    private static String bytes(PixelLayout layout, ByteOrder order, int rgb) {
        ByteBuffer target = ByteBuffer.allocate(layout.bytesPerPixel()).order(order);
        new RowEncoder(layout, target, 1).encode(new int[] {rgb}, 0, 1, 0);
        return HexFormat.of().formatHex(target.array());
    }

    @Test
    void pixelsAreNumbersInTheHostsByteOrder() {
        assertThat(bytes(PixelLayout.RGB565, ByteOrder.LITTLE_ENDIAN, 0xFF0008)).isEqualTo("01f8");
        assertThat(bytes(PixelLayout.RGB565, ByteOrder.BIG_ENDIAN, 0xFF0008)).isEqualTo("f801");
        assertThat(bytes(PixelLayout.RGB888, ByteOrder.LITTLE_ENDIAN, 0x123456)).isEqualTo("563412");
        assertThat(bytes(PixelLayout.RGB888, ByteOrder.BIG_ENDIAN, 0x123456)).isEqualTo("123456");
        assertThat(bytes(PixelLayout.XRGB8888, ByteOrder.LITTLE_ENDIAN, 0x77123456))
                .isEqualTo("56341200");
        assertThat(bytes(PixelLayout.ARGB8888, ByteOrder.LITTLE_ENDIAN, 0x77123456))
                .isEqualTo("563412ff");
    }

    @Test
    void deepChannelsReachFullScale() {
        PixelLayout tenBits =
                new PixelLayout(32, new Channel(20, 10), new Channel(10, 10), new Channel(0, 10), Channel.NONE);
        assertThat(bytes(tenBits, ByteOrder.BIG_ENDIAN, 0xFF00FF)).isEqualTo("3ff003ff");
    }

    @Test
    void impossibleLayoutsAreRefused() {
        Channel low = new Channel(0, 5);
        Channel middle = new Channel(5, 6);
        assertThrows(IllegalArgumentException.class, () -> new PixelLayout(16, low, middle, low, Channel.NONE));
        assertThrows(
                IllegalArgumentException.class,
                () -> new PixelLayout(16, new Channel(12, 5), middle, low, Channel.NONE));
        assertThrows(IllegalArgumentException.class, () -> new PixelLayout(8, low, middle, low, Channel.NONE));
    }
}
