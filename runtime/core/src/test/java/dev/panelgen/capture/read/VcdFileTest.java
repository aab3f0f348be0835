package dev.panelgen.capture.read;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.capture.CaptureException;
import dev.panelgen.units.Rational;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcdFileTest {
    private static final String HEADER = """
            $timescale 1ns $end
            $var wire 1 ! A $end
            $var wire 1 !# B $end
            $enddefinitions $end
            """;
    private static final String SIMULATED = """
            $timescale
              10 fs
            $end
            $scope module top $end $var reg 1 # Channel 0 $end $var real 64 r volts $end
            $scope module lcd $end $var wire 3 $ data [2:0] $end $var wire 1 # clk $end $upscope $end $upscope $end
            $enddefinitions $end
            $dumpvars x# bz $ r0.5 r $end
            #5000000000 1# b1 $
            $comment 0# $end
            #5000000001 b1x0 $ r1e3 r 0#
            """;

    @TempDir
    Path folder;

    @Test
    void readsWhatSimulatorsWrite() throws IOException {
        Recording recording = open(SIMULATED);
        assertThat(recording.channels().stream().map(Channel::path).toList())
                .containsExactly(
                        "top.Channel 0", "top.lcd.data[0]", "top.lcd.data[1]", "top.lcd.data[2]", "top.lcd.clk")
                .inOrder();
        assertThat(recording.timebase().tick()).isEqualTo(Rational.of(1, 100_000_000_000_000L));
        assertThat(Playback.of(recording))
                .containsExactly("0 xxxxx", "5000000000 11001", "5000000001 00x10")
                .inOrder();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void readsEveryEncodingAcrossManyBuffers(String charset, boolean marked) throws IOException {
        StringBuilder text = new StringBuilder((marked ? "\uFEFF" : "") + HEADER);
        for (int i = 0; i < 20_000; i++) {
            text.append('#').append(i).append(' ').append(i % 2).append("! 1!#\r\n");
        }
        Path file = Files.writeString(folder.resolve("wide.vcd"), text, Charset.forName(charset));
        List<String> steps = Playback.of(Recording.open(file, null));
        assertThat(steps).hasSize(20_000);
        assertThat(steps.get(19_999)).isEqualTo("19999 11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00B5s", "\u03BCs"})
    void readsMicroSignsAndNoBreakSpaces(String unit) throws IOException {
        String header = "$timescale 10 " + unit + " $end $var wire 1 ! \u00E0 b $end $enddefinitions $end\n";
        Recording recording = open((header + "  #20  1! \n".repeat(20_000) + "#30 0!\n").replace(' ', '\u00A0'));

        assertThat(recording.timebase().tick()).isEqualTo(Rational.of(1, 100_000));
        assertThat(recording.channels().get(0).path()).isEqualTo("\u00E0 b");
        assertThat(Playback.of(recording)).containsExactly("20 1", "30 0").inOrder();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#", "#1", "#30 0", "#30 0!", "#30 b1", "$comm", "$comment cut"})
    void dropsAWordThatMayBeCutOff(String tail) throws IOException {
        assertThat(Playback.of(open(HEADER + "#20 1! 1!#\n" + tail))).containsExactly("20 11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void namesTheLineOfAnError(String lineEnd) {
        assertThat(refusal((HEADER + "#9 1!\n\n#8 0!\n").replace("\n", lineEnd)))
                .endsWith("in.vcd:7: time runs backwards, from #9 to #8");
    }

    @ParameterizedTest
    @CsvSource({
        "#1.5,not a whole number",
        "#99999999999999999999,not a whole number",
        "1?,no $var declares",
        "q!,expected a time",
        "b2 !,not 0"
    })
    void refusesAMalformedChange(String change, String cause) {
        String message = refusal(HEADER + change + "\n");
        assertThat(message).contains("in.vcd:5: ");
        assertThat(message).contains(cause);
    }

    @Test
    void refusesWhatIsNoDump() {
        assertThat(refusal("")).contains("ends before $enddefinitions");
        assertThat(refusal("Time [s],SCK\n")).contains("A capture is a VCD file or a sigrok .sr file");
        assertThat(refusal("$var wire 1 ! A $end $enddefinitions $end")).contains("no $timescale");
        assertThat(refusal("$timescale 0 ns $end")).contains("not a time");
        assertThat(refusal("$".repeat(1 << 20))).contains("a word is longer");
    }

    @Test
    void damageIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            StringBuilder text = new StringBuilder(SIMULATED);
            text.setCharAt(random.nextInt(text.length()), (char) random.nextInt(128));
            try {
                Playback.of(open(text.toString()));
            } catch (CaptureException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(50);
    }

    @ParameterizedTest
    @CsvSource({
        "100 ps,1e10,24",
        "1 ns,1e9,24",
        "1 ns,1e9,16",
        "1 ps,1e12,12",
        "10 ns,1e8,4",
        "1 us,1e6,1",
        "1 ns,1e9,500"
    })
    void infersTheSampleRate(String timescale, double ticksPerSecond, int megahertz) throws IOException {
        StringBuilder text = new StringBuilder(HEADER.replace("1ns", timescale));
        Random random = new Random(2);
        long sample = 7;
        for (int i = 0; i < 200; i++) {
            sample += 5 + random.nextInt(9);
            text.append("#" + Math.round(sample * ticksPerSecond / (megahertz * 1e6)) + " " + i % 2 + "!\n");
        }
        assertThat(open(text.toString()).timebase().sample()).isEqualTo(Rational.of(1, megahertz * 1_000_000L));
    }

    private Recording open(String text) throws IOException {
        return Recording.open(Files.writeString(folder.resolve("in.vcd"), text), null);
    }

    private String refusal(String text) {
        return assertThrows(CaptureException.class, () -> Playback.of(open(text)))
                .getMessage();
    }
}
