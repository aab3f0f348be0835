package dev.panelgen.eve;

import dev.panelgen.pixel.PixelStream;
import dev.panelgen.pixel.WordLayout;
import java.nio.ByteBuffer;

/** Writes pixels to consecutive addresses, in transfers as large as the bus takes. */
final class PixelWriter {
    private final Link link;
    private final PixelStream stream = new PixelStream();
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
            ByteBuffer bytes = link.beginWrite(address);
            for (int room = link.maxPayload() / EveImage.PIXEL_BYTES; room > 0 && stream.remaining() > 0; ) {
                int count = stream.next(block, room);
                for (int i = 0; i < count; i++) {
                    bytes.putShort((short) (alpha ? argb4(block[i]) : WordLayout.pack565(block[i])));
                }
                room -= count;
            }
            link.send();
        }
    }

    private static int argb4(int argb) {
        return (argb >> 16 & 0xF000) | (argb >> 12 & 0x0F00) | (argb >> 8 & 0x00F0) | (argb >> 4 & 0x000F);
    }
}
