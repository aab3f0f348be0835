package dev.panelgen.capture.read;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.panelgen.capture.CaptureException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged capture is played or refused by name. {@code -Dpanelgen.mutations=50000} makes a longer search. */
class MutatedCapturesTest {
    private static final int MUTATIONS = Integer.getInteger("panelgen.mutations", 500);
    private static final String VCD = """
            $comment Acquisition with 2/8 channels at 24 MHz $end
            $timescale 100 ps $end
            $scope module top $end
            $var wire 1 ! SCK $end
            $var wire 4 "# D [3:0] $end
            $var real 64 % V $end
            $upscope $end
            $enddefinitions $end
            #0 $dumpvars 0! bx "# r3.3 % $end
            #417 1! b1010 "#
            #833 0!
            #1250 z!
            """;
    private static final String METADATA =
            "[device 1]\ncapturefile=logic-1\ntotal probes=9\nsamplerate=24 MHz\nprobe1=SCK\nunitsize=2\n";
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final List<String> EXTREMES = List.of(
            "0",
            "1",
            "-1",
            "33",
            "128",
            "999999",
            "2147483648",
            "999999999999999",
            "0.000000000000001",
            "4000000000000000000",
            "9223372036854775808");

    private final Random random = new Random(1);

    @TempDir
    Path folder;

    private interface Damage {
        String content() throws IOException;
    }

    @Test
    void valueChangeDumps() {
        assertPlayedOrRefused(() -> mutate(VCD.substring(random.nextBoolean() ? 0 : VCD.indexOf('\n'))));
    }

    @Test
    void sigrokMetadata() {
        assertPlayedOrRefused(() -> session(mutate(METADATA)));
    }

    @Test
    void sigrokArchives() {
        assertPlayedOrRefused(() -> mutate(session(METADATA)));
    }

    private void assertPlayedOrRefused(Damage damage) {
        Path file = folder.resolve("capture");
        int played = assertTimeoutPreemptively(Duration.ofMinutes(5), () -> {
            int count = 0;
            for (int i = 0; i < MUTATIONS; i++) {
                String content = damage.content();
                Files.writeString(file, content, ISO_8859_1);
                try {
                    Recording recording = Recording.open(file, null);
                    assertThat(recording.timebase().sampleTicks()).isAtLeast(1);
                    Playback.of(recording);
                    count++;
                } catch (CaptureException refusal) {
                    assertThat(refusal).hasMessageThat().startsWith(file + ":");
                } catch (IOException | RuntimeException e) {
                    throw new AssertionError("mutation " + i + ":\n" + content, e);
                }
            }
            return count;
        });
        assertThat(played).isGreaterThan(0);
        assertThat(played).isLessThan(MUTATIONS);
    }

    private String mutate(String clean) {
        String text = clean;
        for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
            int at = random.nextInt(text.length());
            text = switch (random.nextInt(8)) {
                case 0, 1, 2 -> replace(text, NUMBER, any(EXTREMES));
                case 3 -> replace(text, WORD, random.nextBoolean() ? "" : any(List.of(clean.split("\\s"))));
                case 4 -> text.substring(0, at) + text.substring(at + random.nextInt(text.length() - at + 1));
                default -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            };
        }
        return text;
    }

    private String replace(String text, Pattern kind, String replacement) {
        List<MatchResult> matches = kind.matcher(text).results().toList();
        if (matches.isEmpty()) {
            return text;
        }
        MatchResult match = any(matches);
        return text.substring(0, match.start()) + replacement + text.substring(match.end());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String session(String metadata) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (List<String> file : List.of(
                    List.of("version", "2"), List.of("metadata", metadata), List.of("logic-1-1", "aabbabbbaa"))) {
                ZipEntry entry = new ZipEntry(file.get(0));
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                entry.setComment("comment");
                zip.putNextEntry(entry);
                zip.write(file.get(1).getBytes(ISO_8859_1));
            }
        }
        return bytes.toString(ISO_8859_1);
    }
}
