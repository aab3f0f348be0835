package dev.panelgen.simulator;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A saved waveform, read back. Times are in picoseconds. */
public final class Vcd {
    private record Change(long time, String signal, boolean high) {}

    private final Path file;
    private final List<Change> changes = new ArrayList<>();

    public Vcd(Waveform waveform, Path folder) throws IOException {
        file = folder.resolve("wire.vcd");
        waveform.save(file);
        Map<String, String> names = new HashMap<>();
        long unit = 0;
        long time = 0;
        for (String line : Files.readAllLines(file)) {
            String[] words = line.split(" ", -1);
            if (line.startsWith("$timescale")) {
                unit = Long.parseLong(words[1]) * (words[2].equals("ns") ? 1000 : 1);
            } else if (line.startsWith("$var")) {
                names.put(words[3], words[4]);
            } else if (line.startsWith("#")) {
                time = Long.parseLong(line.substring(1)) * unit;
            } else if (!line.startsWith("$")) {
                changes.add(new Change(time, names.get(line.substring(1)), line.startsWith("1")));
            }
        }
    }

    public List<Long> edges(String signal, boolean rising) {
        return changes.stream()
                .filter(change -> change.time() > 0 && change.signal().equals(signal) && change.high() == rising)
                .map(Change::time)
                .toList();
    }

    /** The lines, highest bit first, as a number at each rising edge of the clock. */
    public List<Integer> sample(String clock, String... lines) {
        return edges(clock, true).stream().map(time -> valueAt(time, lines)).toList();
    }

    private int valueAt(long time, String... lines) {
        Map<String, Boolean> levels = new HashMap<>();
        changes.stream().filter(change -> change.time() < time).forEach(c -> levels.put(c.signal(), c.high()));
        int value = 0;
        for (String line : lines) {
            value = value << 1 | (levels.get(line) ? 1 : 0);
        }
        return value;
    }

    /** The words that sigrok-cli finds. Without the tool, the test is skipped. */
    public String decodeInSigrok(String decoder, String annotation) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(
                            "sigrok-cli", "-I", "vcd", "-i", file.toString(), "-P", decoder, "-A", annotation)
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("sigrok-cli is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
        return output.lines().map(line -> line.replaceFirst("^\\S+-1: ", "")).collect(Collectors.joining(" "));
    }
}
