package dev.panelgen.capture.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.capture.CaptureException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The words of a text file, each as a range of one reused buffer of UTF-8. */
final class Tokens implements Closeable {
    private static final int LONGEST = 1 << 18;
    private static final int BLOCK = 1 << 16;

    /** Leaves room behind the longest word for a block of characters of three bytes each. */
    final byte[] bytes = new byte[LONGEST + 3 * BLOCK];

    int start;
    int end;

    private final Path file;
    private final InputStream in;
    private final @Nullable Reader utf16;
    private int filled;
    private long line = 1;
    private long blankLines;
    private boolean afterReturn;
    private boolean unterminated;

    Tokens(Path file) throws IOException {
        this.file = file;
        PushbackInputStream stream = new PushbackInputStream(Files.newInputStream(file), 3);
        in = stream;
        byte[] head = stream.readNBytes(3);
        int first = head.length < 3 ? -1 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        int mark = first == 0xEFBB ? 3 : first == 0xFFFE || first == 0xFEFF ? 2 : 0;
        stream.unread(head, mark, head.length - mark);
        if (first == 0xFFFE || (first & 0xFF) == 0) {
            utf16 = new InputStreamReader(stream, UTF_16LE);
        } else {
            utf16 = first == 0xFEFF || first >> 8 == 0 ? new InputStreamReader(stream, UTF_16BE) : null;
        }
    }

    /** Moves to the next word; false at the end of the file. */
    boolean next() throws IOException {
        do {
            if (!nextRun()) {
                return false;
            }
        } while (start == end);
        return true;
    }

    /** Moves to the next run of bytes, which is empty if it starts with a no-break space. */
    private boolean nextRun() throws IOException {
        int at = end;
        while (true) {
            if (at == filled) {
                start = at;
                at = 0;
                if (!refill()) {
                    end = 0;
                    return false;
                }
            }
            int c = bytes[at] & 0xFF;
            if (c > ' ') {
                break;
            }
            if (c == '\r' || (c == '\n' && !afterReturn)) {
                blankLines++;
            }
            afterReturn = c == '\r';
            at++;
        }
        line += blankLines;
        blankLines = 0;
        afterReturn = false;
        start = at;
        while (true) {
            while (at < filled && bytes[at] > ' ') {
                at++;
            }
            if (at < filled && bytes[at] < 0) {
                at = pastNonAscii(at);
                continue;
            }
            if (at < filled) {
                break;
            }
            at -= start;
            if (!refill()) {
                unterminated = true;
                break;
            }
        }
        end = at;
        return true;
    }

    /** Steps over a byte, unless it ends a no-break space: that becomes two plain ones, at which the word stops. */
    private int pastNonAscii(int at) {
        if (at == start || bytes[at - 1] != (byte) 0xC2 || bytes[at] != (byte) 0xA0) {
            return at + 1;
        }
        bytes[at - 1] = ' ';
        bytes[at] = ' ';
        return at - 1;
    }

    /** Whether the file ends in this word, which may then be only the start of one. */
    boolean mayBeCut() {
        return unterminated;
    }

    String text() {
        return new String(bytes, start, end - start, UTF_8);
    }

    /** The word, fit for a message whatever it holds. */
    String quoted() {
        String shown = new String(bytes, start, Math.min(end - start, 30), UTF_8).replaceAll("[^!-~]", "?");
        return "\"" + shown + (end - start > 30 ? "...\"" : "\"");
    }

    long line() {
        return line;
    }

    CaptureException error(String cause) {
        return error(line, cause);
    }

    CaptureException error(long atLine, String cause) {
        return new CaptureException(file + ":" + atLine + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Moves the word in hand to the front, and reads more behind it. */
    private boolean refill() throws IOException {
        filled -= start;
        if (filled > LONGEST) {
            throw error("a word is longer than " + LONGEST + " bytes, so this is not a VCD file");
        }
        System.arraycopy(bytes, start, bytes, 0, filled);
        start = 0;
        int count = utf16 == null ? in.read(bytes, filled, BLOCK) : transcode(utf16);
        filled += Math.max(0, count);
        return count > 0;
    }

    private int transcode(Reader reader) throws IOException {
        char[] chars = new char[BLOCK];
        int count = reader.read(chars);
        byte[] narrow = new String(chars, 0, Math.max(0, count)).getBytes(UTF_8);
        System.arraycopy(narrow, 0, bytes, filled, narrow.length);
        return narrow.length;
    }
}
