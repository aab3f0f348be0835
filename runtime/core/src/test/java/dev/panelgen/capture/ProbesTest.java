package dev.panelgen.capture;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.capture.decode.Signal;
import dev.panelgen.capture.read.Channel;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProbesTest {
    @Test
    void knowsTheUsualAliases() {
        assertThat(probes("", "clk", "D/CX", "nCS", "LCD_RST", "sda", "PD#", "TRIG")
                        .renamed())
                .containsExactly("SCK=clk", "DC=D/CX", "CS=nCS", "RESET=LCD_RST", "MOSI=sda", "PD_N=PD#");
    }

    @Test
    void aProperNameBeatsAnAliasAndAChoiceBeatsBoth() {
        assertThat(probes("", "SCLK", "SCK").lines()).isEqualTo(new long[] {0, Signal.SCK.bit});
        assertThat(probes(" sck = d0 ,CS=", "D0", "SCK", "CS").lines()).isEqualTo(new long[] {Signal.SCK.bit, 0, 0});
    }

    @Test
    void aVectorGivesTheDataLines() {
        assertThat(probes("D=bus", "bus[0]", "bus[1]").present()).isEqualTo(Signal.data(2));
        assertThat(probes("", "db[0]", "db[1]").present()).isEqualTo(Signal.data(2));
    }

    @Test
    void anErrorListsTheChoices() {
        assertThat(refusal("SCK=CLOCK", "A", "B")).endsWith("no channel \"CLOCK\". Its channels are A, B");
        assertThat(refusal("FOO=A", "A")).contains("the signals are SCK, MOSI");
        assertThat(refusal("SCK", "A")).contains("SIGNAL=channel");
        assertThat(refusal("SCK=A,SCLK=B", "A", "B")).contains("SCK twice");
        assertThat(refusal("", "RES", "RST")).contains("RESET could be RES or RST");
    }

    private static String refusal(String signals, String... channels) {
        return assertThrows(CaptureException.class, () -> probes(signals, channels))
                .getMessage();
    }

    private static Probes probes(String signals, String... channels) {
        Settings settings = new Settings(Path.of("in.vcd"));
        settings.signals = signals;
        return new Probes(
                settings,
                Arrays.stream(channels).map(name -> new Channel(name, "", name)).toList(),
                CapturedBus.SPI,
                -1);
    }
}
