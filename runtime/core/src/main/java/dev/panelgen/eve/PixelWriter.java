package dev.panelgen.eve;

import dev.panelgen.pixel.PixelPacker;
import dev.panelgen.pixel.PixelStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes pixels to consecutive addresses, in transfers as large as the bus takes. */
final class PixelWriter {
    private final Link link;
    private final PixelStream stream = new PixelStream();
    private final PixelPacker rgb565 = PixelPacker.rgb565(ByteOrder.LITTLE_ENDIAN);
    private final int[] block = new int[PixelStream.BLOCK];

    PixelWriter(Link link) {
        this.link = link;
    }

    void write(int address, int[] pixels, int offset, int stride, int width, int height, boolean alpha) {
        stream.of(pixels, offset, stride, width, height);
        send(address, alpha);
    }

    void fill(int address, int rgb, int count) {
        stream.ofColor(rgb, count);
        send(address, false);
    }

    private void send(int start, boolean alpha) {
        for (int address = start; stream.remaining() > 0; address += link.maxPayload()) {
            ByteBuffer payload = link.beginWrite(address);
            payload.limit(payload.position() + link.maxPayload());
            if (alpha) {
                putArgb4(payload);
            } else {
                rgb565.pack(stream, payload);
            }
            link.send();
        }
    }

    private void putArgb4(ByteBuffer payload) {
        while (stream.remaining() > 0 && payload.hasRemaining()) {
            int count = stream.next(block, payload.remaining() / EveImage.PIXEL_BYTES);
            for (int i = 0; i < count; i++) {
                payload.putShort((short) argb4(block[i]));
            }
        }
    }

    private static int argb4(int argb) {
        return (argb >> 16 & 0xF000) | (argb >> 12 & 0x0F00) | (argb >> 8 & 0x00F0) | (argb >> 4 & 0x000F);
    }
}
