package dev.panelgen.eve;

import java.io.IOException;
import java.util.Arrays;

/** Walks a JPEG's markers (ITU-T T.81, annex B). */
final class JpegCheck {
    private static final int MARKER = 0xFF;
    private static final int BASELINE_FRAME = 0xC0;
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int HUFFMAN_TABLES = 0xC4;
    private static final int FIRST_RESTART = 0xD0;
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;

    private final byte[] bytes;
    private int at = 2;

    private JpegCheck(byte[] bytes) {
        this.bytes = bytes;
    }

    static boolean recognises(byte[] bytes) {
        return bytes.length >= 2 && bytes[0] == (byte) MARKER && bytes[1] == (byte) START_OF_IMAGE;
    }

    static ImageFile inspect(byte[] bytes) throws IOException {
        return new JpegCheck(bytes).walk();
    }

    private ImageFile walk() throws IOException {
        int frame = 0;
        boolean scanned = false;
        for (int marker = nextMarker(); marker != END_OF_IMAGE; marker = nextMarker()) {
            if (marker == BASELINE_FRAME && frame == 0) {
                frame = at;
            } else if (marker >> 4 == BASELINE_FRAME >> 4 && marker != HUFFMAN_TABLES) {
                throw ImageFile.unsupported(marker == PROGRESSIVE_FRAME ? "progressive" : "not baseline");
            }
            scanned |= marker == START_OF_SCAN && frame != 0;
            at += u16(at);
        }
        if (!scanned) {
            throw new IOException("it is damaged: it holds no picture");
        }
        int components = u8(frame + 7);
        if (components != 1 && components != 3) {
            throw ImageFile.unsupported("in " + components + " colour components, such as CMYK");
        }
        return new ImageFile(Arrays.copyOf(bytes, at), false, u16(frame + 5), u16(frame + 3), components == 3, false);
    }

    /** Passes over a scan's data, with its stuffed bytes and restart markers. */
    private int nextMarker() throws IOException {
        for (; ; at++) {
            int code = u8(at + 1);
            boolean restart = code >= FIRST_RESTART && code < START_OF_IMAGE;
            if (u8(at) == MARKER && code != 0 && code != MARKER && !restart) {
                at += 2;
                return code;
            }
        }
    }

    private int u16(int index) throws IOException {
        return u8(index) << 8 | u8(index + 1);
    }

    private int u8(int index) throws IOException {
        if (index >= bytes.length) {
            throw ImageFile.truncated(bytes);
        }
        return bytes[index] & 0xFF;
    }
}
