package dev.panelgen.simulator.recording;

import dev.panelgen.simulator.Transcript;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** A command as it stood when the transcript was asked for it. */
public record LoggedCommand(
        Duration time, int opcode, String name, List<Integer> parameters, List<Integer> reply, long pixels)
        implements Transcript.Command {
    public LoggedCommand {
        parameters = List.copyOf(parameters);
        reply = List.copyOf(reply);
    }

    @Override
    public String hex() {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "%02X", opcode));
        parameters.forEach(value -> text.append(String.format(Locale.ROOT, " %02X", value)));
        return text.toString();
    }
}
