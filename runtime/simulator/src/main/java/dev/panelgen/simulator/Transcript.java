package dev.panelgen.simulator;

import dev.panelgen.file.WholeFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** The running record of what a module was sent and what it answered. */
public interface Transcript {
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

    /**
     * One command and all that went with it.
     *
     * @param time the virtual time at which the module took the opcode
     * @param opcode the command's number; on an EVE module a host command's code, a FIFO word, or an address
     * @param name its mnemonic, or {@code ?} if the model does not know it
     * @param parameters the bytes that followed, pixels excluded
     * @param reply the bytes that the host read, dummy cycles and pixels excluded
     * @param pixels how many whole pixels were written or read
     */
    record Command(Duration time, int opcode, String name, List<Integer> parameters, List<Integer> reply, long pixels) {
        /** Copies the lists. */
        public Command {
            parameters = List.copyOf(parameters);
            reply = List.copyOf(reply);
        }

        /** {@return the opcode and parameters as a datasheet lists them, such as {@code 2A 00 00 00 EF}} */
        public String hex() {
            StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "%02X", opcode));
            parameters.forEach(value -> text.append(String.format(Locale.ROOT, " %02X", value)));
            return text.toString();
        }
    }
}
