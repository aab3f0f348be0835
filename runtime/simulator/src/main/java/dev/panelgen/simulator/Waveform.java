package dev.panelgen.simulator;

import dev.panelgen.simulator.recording.Recording;
import java.io.IOException;
import java.nio.file.Path;

/** A recording of a module's lines. It keeps the bytes that moved, and works out the edges only when it is saved. */
public sealed interface Waveform permits Recording {
    /**
     * Writes what has been recorded so far as a VCD file, and makes its folder if need be. Time zero is the start of
     * the recording.
     *
     * @throws IOException if the file cannot be written; an older one is then left as it was
     */
    void save(Path file) throws IOException;

    /** Ends the recording. It can still be saved. */
    void stop();
}
