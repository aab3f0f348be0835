package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Command;
import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Word;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Words for the FIFO, in an array that only grows. A command that was begun and never ended is overwritten. */
final class CommandBuffer {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final EveProtocol protocol;
    private byte[] bytes = new byte[4096];
    private int finished;
    private int position;

    CommandBuffer(EveProtocol protocol) {
        this.protocol = protocol;
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return finished;
    }

    void clear() {
        finished = 0;
    }

    void begin(int word) {
        position = finished;
        put32(word);
    }

    void end() {
        pad();
        finished = position;
    }

    void word(int word) {
        begin(word);
        end();
    }

    void put16(int value) {
        put8(value);
        put8(value >> 8);
    }

    void put32(int value) {
        pad();
        put16(value);
        put16(value >> 16);
    }

    void putData(byte[] data) {
        pad();
        reserve(data.length);
        System.arraycopy(data, 0, bytes, position, data.length);
        position += data.length;
    }

    void putData(ByteBuffer data) {
        int length = data.remaining();
        pad();
        reserve(length);
        data.get(bytes, position, length);
        position += length;
    }

    void putString(CharSequence text) {
        pad();
        putUtf8(text);
        put8(0);
    }

    void putLabels(CharSequence first, CharSequence second) {
        pad();
        putUtf8(first);
        put8(protocol.get(Constant.LABEL_SEPARATOR));
        putUtf8(second);
        put8(0);
    }

    void command(Command command, int first, int second, int third) {
        begin(protocol.get(command));
        put32(first);
        put32(second);
        put32(third);
        end();
    }

    void setBitmap(EveImage image) {
        begin(protocol.get(Command.CMD_SETBITMAP));
        put32(image.address());
        put16(protocol.get(image.hasAlpha() ? Constant.ARGB4 : Constant.RGB565));
        put16(image.width());
        put16(image.height());
        end();
    }

    void drawImage(EveImage image, int x, int y) {
        // Whole pixels reach far beyond any screen, so an image whose corner they cannot hold is out of sight.
        int reach = 1 << (Integer.bitCount(protocol.mask(Word.VERTEX2F, 0)) - 1);
        if (x >= -reach && x < reach && y >= -reach && y < reach) {
            word(protocol.get(Word.SAVE_CONTEXT));
            word(protocol.encode(Word.BITMAP_HANDLE, protocol.get(Constant.IMAGE_HANDLE)));
            setBitmap(image);
            word(protocol.encode(Word.CELL, 0));
            word(protocol.encode(Word.VERTEX_FORMAT, 0));
            word(protocol.encode(Word.BEGIN, protocol.get(Constant.BITMAPS)));
            word(protocol.encode(Word.VERTEX2F, x, y));
            word(protocol.get(Word.RESTORE_CONTEXT));
        }
        word(protocol.get(Word.END));
    }

    void startBlackList() {
        clear();
        word(protocol.get(Command.CMD_DLSTART));
        word(protocol.encode(Word.CLEAR, 1, 1) | protocol.field(Word.CLEAR, 2, 1));
    }

    void endList() {
        word(protocol.get(Word.DISPLAY));
        word(protocol.get(Command.CMD_SWAP));
    }

    // The JDK's encoders allocate. A NUL is replaced because it would end the string, and the rest would run as
    // commands.
    private void putUtf8(CharSequence text) {
        for (int i = 0, length = text.length(); i < length; ) {
            int code = Character.codePointAt(text, i);
            i += Character.charCount(code);
            if (code == 0 || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
                code = REPLACEMENT_CHARACTER;
            }
            int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
            put8(following == 0 ? code : (0xFF80 >> following) | (code >> (6 * following)));
            for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
                put8(0x80 | (code >> shift & 0x3F));
            }
        }
    }

    private void pad() {
        while (position % 4 != 0) {
            put8(0);
        }
    }

    private void put8(int value) {
        reserve(1);
        bytes[position++] = (byte) value;
    }

    private void reserve(int count) {
        if (count > bytes.length - position) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(position, count)));
        }
    }
}
