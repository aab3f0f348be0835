package dev.panelgen.simulator;

import dev.panelgen.file.WholeFile;
import dev.panelgen.simulator.recording.LoggedCommand;
import dev.panelgen.simulator.recording.TranscriptLog;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The running record of what a module was sent and what it answered. */
public sealed interface Transcript permits TranscriptLog {
    /**
     * {@return a line for each command, wait and change of a control pin} It holds no absolute times, so a small change
     * on the wire makes a small diff.
     */
    String text();

    /** {@return the commands so far, in order} */
    List<Command> commands();

    /** Forgets what came before, so that a test can look at one step alone. */
    void clear();

    /**
     * Writes {@link #text()} as UTF-8, and makes the file's folder if need be.
     *
     * @throws IOException if the file cannot be written; an older one is then left as it was
     */
    default void save(Path file) throws IOException {
        WholeFile.write(file, text().getBytes(StandardCharsets.UTF_8));
    }

    /** One command and all that went with it. */
    sealed interface Command permits LoggedCommand {
        /** {@return the virtual time at which the module took the opcode} */
        Duration time();

        /** {@return the command's number; on an EVE module a host command's code, a FIFO word, or an address} */
        int opcode();

        /** {@return its mnemonic, or {@code ?} if the model does not know it} */
        String name();

        /** {@return the bytes that followed, pixels excluded} */
        List<Integer> parameters();

        /** {@return the bytes that the host read, dummy cycles and pixels excluded} */
        List<Integer> reply();

        /** {@return how many whole pixels were written or read} */
        long pixels();

        /** {@return the opcode and parameters as a datasheet lists them, such as {@code 2A 00 00 00 EF}} */
        String hex();
    }
}
