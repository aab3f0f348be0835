package dev.panelgen.capture.read;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.capture.CaptureException;
import dev.panelgen.units.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SigrokFileTest {
    private static final String DEVICE = "[global]\n[device 1]\ncapturefile = logic-1\nsamplerate = 1.5 MHz\n";

    @TempDir
    Path folder;

    @Test
    void readsVersionOne() throws IOException {
        Recording recording = Recording.open(
                zip(Map.of(
                        "version",
                        "1",
                        "metadata",
                        DEVICE + "total probes = 2\nprobe2 = SCL\nanalog3=A0",
                        "logic-1",
                        "\0".repeat(70_000) + "\2\6\3")),
                null);
        assertThat(recording.channels().stream().map(Channel::name).toList())
                .containsExactly("D0", "SCL")
                .inOrder();
        assertThat(recording.timebase().sample()).isEqualTo(Rational.of(1, 1_500_000));
        assertThat(Playback.of(recording))
                .containsExactly("0 00", "70000 01", "70002 11")
                .inOrder();
    }

    @Test
    void joinsChunksInNumericOrderEvenWithinASample() throws IOException {
        Map<String, String> entries = new TreeMap<>(
                Map.of("version", "2", "metadata", DEVICE + "unitsize=2\ntotal probes=9", "analog-1-10-1", "abcd"));
        for (int chunk = 1; chunk <= 12; chunk++) {
            entries.put("logic-1-" + chunk, chunk == 10 ? "\1" : "\0");
        }
        assertThat(Playback.of(Recording.open(zip(entries), null)))
                .containsExactly("0 000000000", "4 000000001", "5 000000000")
                .inOrder();
    }

    @Test
    void refusesAnIncompleteSession() throws IOException {
        assertThat(refusal(zip(Map.of("readme", "")))).contains("no entry \"version\"");
        assertThat(refusal(zip(Map.of("version", "3")))).contains("version 3");
        assertThat(refusal(zip(Map.of("version", "2", "metadata", "[device 1]\ncapturefile=l"))))
                .contains("sampleRate");
        assertThat(refusal(zip(Map.of("version", "2", "metadata", DEVICE + "unitsize=0"))))
                .contains("unitsize=0");
        Path gap = zip(Map.of("version", "2", "metadata", DEVICE, "logic-1-1", "a", "logic-1-3", "a"));
        assertThat(refusal(gap)).contains("no entry \"logic-1-2\"");
        assertThat(refusal(Files.write(gap, Arrays.copyOf(Files.readAllBytes(gap), 99))))
                .contains("cut short");
    }

    private static String refusal(Path file) {
        return assertThrows(CaptureException.class, () -> Playback.of(Recording.open(file, null)))
                .getMessage();
    }

    private Path zip(Map<String, String> entries) throws IOException {
        Path file = folder.resolve("in.sr");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(ISO_8859_1));
            }
        }
        return file;
    }
}
