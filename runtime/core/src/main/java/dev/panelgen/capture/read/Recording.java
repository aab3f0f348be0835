package dev.panelgen.capture.read;

import dev.panelgen.capture.CaptureException;
import dev.panelgen.units.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A capture file whose header has been read. It holds nothing open. */
public sealed interface Recording permits VcdFile, SigrokFile {
    /** Tells the format by the content. The sample rate, in hertz, overrides the file's. */
    static Recording open(Path file, @Nullable Rational sampleRate) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new CaptureException(
                    file + (Files.exists(file) ? ": this is not a file" : ": there is no such file"));
        }
        boolean zip;
        try (InputStream in = Files.newInputStream(file)) {
            zip = in.read() == 'P' && in.read() == 'K';
        }
        return zip ? new SigrokFile(file, sampleRate) : new VcdFile(file, sampleRate);
    }

    List<Channel> channels();

    Timebase timebase() throws IOException;

    /**
     * Streams the whole file.
     *
     * @param lines for each channel, the bits that it sets in {@link Levels}; 0 to skip it
     * @param pulledUp the bits that are high while nothing drives them
     */
    void play(long[] lines, long pulledUp, Levels levels) throws IOException;
}
