package dev.panelgen.pixel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns pixels into the bytes of a serial bus, in one reused direct buffer. */
public final class ByteEncoder {
    private final PixelPacker rgb565;
    private final PixelPacker rgb666 = PixelPacker.rgb666();
    private final ByteBuffer bytes;

    /** Takes the most bytes to return at a time, which must hold a pixel, and the byte order of RGB565. */
    public ByteEncoder(int capacity, ByteOrder order) {
        bytes = ByteBuffer.allocateDirect(capacity);
        rgb565 = PixelPacker.rgb565(order);
    }

    /** {@return as many of the next pixels as fit, each as two bytes} */
    public ByteBuffer rgb565(PixelStream pixels) {
        rgb565.pack(pixels, bytes.clear());
        return bytes.flip();
    }

    /** {@return as many of the next pixels as fit, each as three bytes that hold six bits at the top} */
    public ByteBuffer rgb666(PixelStream pixels) {
        rgb666.pack(pixels, bytes.clear());
        return bytes.flip();
    }
}
