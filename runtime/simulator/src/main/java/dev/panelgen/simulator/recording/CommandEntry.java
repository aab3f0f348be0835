package dev.panelgen.simulator.recording;

import dev.panelgen.simulator.Transcript;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;

/** A command's line in the transcript, which grows as its data arrives. */
public final class CommandEntry implements TranscriptEntry {
    /** The longest parameter list of a known command, a colour table. Anything longer is bulk data. */
    private static final int MOST_BYTES_LISTED = 128;

    private final long nanoTime;
    private final int opcode;
    private final String name;
    private final ByteArrayOutputStream parameters = new ByteArrayOutputStream(0);
    private final ByteArrayOutputStream reply = new ByteArrayOutputStream(0);
    private final CRC32 pixelCrc = new CRC32();
    private long pixels;
    private boolean read;

    public CommandEntry(long nanoTime, int opcode, String name) {
        this.nanoTime = nanoTime;
        this.opcode = opcode;
        this.name = name;
    }

    public void addParameter(int value) {
        parameters.write(value);
    }

    public void addReply(int value) {
        reply.write(value);
    }

    /** The CRC is over colours rather than bus words, so that it is the same on every interface. */
    public void addPixel(int rgb) {
        pixels++;
        pixelCrc.update(rgb >> 16);
        pixelCrc.update(rgb >> 8);
        pixelCrc.update(rgb);
    }

    public void markAsRead() {
        read = true;
    }

    @Override
    public Transcript.Command toCommand() {
        return new LoggedCommand(
                Duration.ofNanos(nanoTime), opcode, name, unsigned(parameters), unsigned(reply), pixels);
    }

    @Override
    public String line() {
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%02X %-9s", opcode, name));
        appendBytes(line, parameters);
        if (read) {
            line.append(" ->");
            appendBytes(line, reply);
        }
        if (pixels > 0) {
            line.append(summary(pixels, pixels == 1 ? "pixel" : "pixels", pixelCrc));
        }
        return line.toString().stripTrailing();
    }

    private static void appendBytes(StringBuilder line, ByteArrayOutputStream bytes) {
        if (bytes.size() > MOST_BYTES_LISTED) {
            CRC32 crc = new CRC32();
            crc.update(bytes.toByteArray());
            line.append(summary(bytes.size(), "bytes", crc));
        } else if (bytes.size() > 0) {
            line.append(' ').append(Notation.hex(bytes.toByteArray()));
        }
    }

    private static String summary(long count, String what, CRC32 crc) {
        return " " + Notation.digest(count, what, crc);
    }

    private static List<Integer> unsigned(ByteArrayOutputStream stream) {
        return Notation.unsigned(stream.toByteArray(), stream.size());
    }
}
