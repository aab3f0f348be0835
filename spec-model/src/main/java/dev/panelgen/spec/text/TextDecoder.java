package dev.panelgen.spec.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.SourceText;
import dev.panelgen.spec.model.Hex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Optional;

/** The one place where a file's bytes become text, so that every way of saving it gives the same result. */
public final class TextDecoder {
    /** The largest file, in bytes. */
    public static final int LARGEST_FILE = 4 << 20;

    private TextDecoder() {}

    /**
     * Reads UTF-8 or UTF-16. Line ends become LF, no-break spaces become spaces, characters of no width vanish, and
     * accents join their letters.
     *
     * @return the text, or nothing after reporting why not
     */
    public static Optional<String> read(String name, InputStream in, Findings findings) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
        if (bytes.length > LARGEST_FILE) {
            findings.add(
                    new SourceText(name, "").start(),
                    Code.TOO_LARGE,
                    "the file is larger than " + (LARGEST_FILE >> 20) + " MiB",
                    "check that this is the file you meant");
            return Optional.empty();
        }
        Charset charset = charsetOf(bytes);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder().decode(input, output, true).isError();
        String text = tidy(output.flip().toString());
        if (malformed) {
            findings.add(
                    positionOf(new SourceText(name, tidy(new String(bytes, charset))), text, text.length()),
                    Code.BAD_ENCODING,
                    "byte " + Hex.of(bytes[input.position()] & 0xFF) + " is not " + charset
                            + "; the file may be in a legacy code page, such as Windows-1252 or Big5",
                    "save the file as UTF-8");
            return Optional.empty();
        }
        return Optional.of(text);
    }

    /** {@return the line and column of an index into a file's text} */
    private static Position positionOf(SourceText file, String text, int index) {
        int lineStart = text.lastIndexOf('\n', index - 1) + 1;
        int line =
                1 + (int) text.chars().limit(lineStart).filter(c -> c == '\n').count();
        return new Position(file, line, text.codePointCount(lineStart, index) + 1);
    }

    /** UTF-16 shows by its byte-order mark or, without one, by the zero half of an ASCII first character. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
    }

    private static String tidy(String text) {
        if (text.chars().allMatch(c -> c < 0x80 && c != '\r')) {
            return text;
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\r\\r?\\n|\\r", "\n")
                .replaceAll("[\\uFEFF\\u200B\\u2060\\u00AD]", "")
                .replaceAll("[\\p{Zs}\\p{Zl}\\p{Zp}&&[^ ]]", " ");
    }
}
