package dev.panelgen.eve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Walks a PNG's chunks (ISO/IEC 15948, section 5). */
final class PngCheck {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int CHUNK_OVERHEAD = 12;
    private static final int HEADER_BYTES = 13;
    private static final int TRUE_COLOR = 2;
    private static final int TRUE_COLOR_WITH_ALPHA = 6;

    private PngCheck() {}

    static boolean recognises(byte[] bytes) {
        return bytes.length >= Long.BYTES && ByteBuffer.wrap(bytes).getLong() == SIGNATURE;
    }

    static ImageFile inspect(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        boolean colorKey = false;
        int at = Long.BYTES;
        for (String type = ""; !type.equals("IEND"); ) {
            int length = checkedLength(bytes, at);
            type = new String(bytes, at + 4, 4, StandardCharsets.US_ASCII);
            if (at == Long.BYTES && !(type.equals("IHDR") && length == HEADER_BYTES)) {
                throw new IOException("it is damaged: it does not start with a header");
            } else if (type.equals("IDAT")) {
                compressed.write(bytes, at + 8, length);
            }
            colorKey |= type.equals("tRNS");
            at += CHUNK_OVERHEAD + length;
        }
        int width = file.position(16).getInt();
        int height = file.getInt();
        int depth = file.get();
        int colorType = file.get();
        if (depth > 8) {
            throw ImageFile.unsupported(depth + " bits deep");
        } else if (file.get(28) != 0) {
            throw ImageFile.unsupported("interlaced");
        }
        boolean alpha = colorType == TRUE_COLOR_WITH_ALPHA;
        boolean trueColor = depth == 8 && (alpha || (colorType == TRUE_COLOR && !colorKey));
        if (trueColor) {
            requirePixels(compressed.toByteArray(), height * (1 + (alpha ? 4L : 3L) * width));
        }
        return new ImageFile(Arrays.copyOf(bytes, at), true, width, height, trueColor, alpha);
    }

    private static int checkedLength(byte[] bytes, int at) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int room = file.limit() - at - CHUNK_OVERHEAD;
        if (room < 0 || Integer.toUnsignedLong(file.getInt(at)) > room) {
            throw ImageFile.truncated(bytes);
        }
        int length = file.getInt(at);
        CRC32 crc = new CRC32();
        crc.update(bytes, at + 4, 4 + length);
        if ((int) crc.getValue() != file.getInt(at + 8 + length)) {
            throw new IOException("it is damaged: the chunk at byte " + at + " fails its checksum");
        }
        return length;
    }

    private static void requirePixels(byte[] compressed, long expected) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(compressed);
            byte[] discarded = new byte[8192];
            int count;
            do {
                count = inflater.inflate(discarded);
            } while (count > 0 && inflater.getBytesWritten() <= expected);
            if (!inflater.finished() || inflater.getBytesWritten() != expected) {
                throw new IOException("it is damaged: its pixel data does not match its size");
            }
        } catch (DataFormatException e) {
            throw new IOException("it is damaged: its pixel data does not inflate", e);
        } finally {
            inflater.end();
        }
    }
}
