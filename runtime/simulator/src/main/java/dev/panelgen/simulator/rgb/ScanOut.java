package dev.panelgen.simulator.rgb;

import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.simulator.wire.FramebufferHost;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a framebuffer as a display engine does, from its layout alone and with none of a driver's code. */
final class ScanOut {
    private ScanOut() {}

    static BufferedImage read(FramebufferHost framebuffer) {
        PixelLayout layout = framebuffer.layout();
        ByteBuffer memory = framebuffer.scanned();
        BufferedImage picture =
                new BufferedImage(framebuffer.size().width(), framebuffer.size().height(), BufferedImage.TYPE_INT_RGB);
        int bytes = layout.bytesPerPixel();
        boolean bigEndian = ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN;
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                long pixel = 0;
                for (int i = 0; i < bytes; i++) {
                    int at = y * framebuffer.stride() + x * bytes + (bigEndian ? i : bytes - 1 - i);
                    pixel = (pixel << 8) | Byte.toUnsignedInt(memory.get(at));
                }
                // An engine that has alpha blends the plane over black.
                int opacity = layout.alpha().length() == 0 ? 255 : eightBits(pixel, layout.alpha());
                int red = eightBits(pixel, layout.red()) * opacity / 255;
                int green = eightBits(pixel, layout.green()) * opacity / 255;
                int blue = eightBits(pixel, layout.blue()) * opacity / 255;
                picture.setRGB(x, y, (red << 16) | (green << 8) | blue);
            }
        }
        return picture;
    }

    /** A short channel is repeated into the low bits, and a long one loses them. */
    private static int eightBits(long pixel, PixelLayout.Channel channel) {
        long value = (pixel >> channel.offset()) % (1L << channel.length());
        long repeated = 0;
        int bits = 0;
        for (; bits < 8; bits += channel.length()) {
            repeated = (repeated << channel.length()) | value;
        }
        return (int) (repeated >> (bits - 8));
    }
}
