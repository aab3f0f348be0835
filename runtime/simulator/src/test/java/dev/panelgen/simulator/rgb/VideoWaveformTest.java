package dev.panelgen.simulator.rgb;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.rgb.RgbWait;
import dev.panelgen.simulator.Vcd;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Unit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VideoWaveformTest {
    private static final Source SOURCE = new Source("sheet", "");
    private static final VideoMode MODE = new VideoMode(
            Frequency.ofMegahertz(10),
            new VideoMode.Axis(2, 1, 1, 2),
            new VideoMode.Axis(1, 1, 1, 0),
            VideoMode.SyncMode.SYNC_DE,
            new Polarities(Level.ACTIVE_LOW, Level.ACTIVE_LOW, Level.ACTIVE_HIGH, Polarities.Edge.RISING));

    @TempDir
    Path folder;

    private Vcd scan(VideoMode mode, Limit... limits) throws IOException {
        RgbWait none = RgbWait.assumed(Duration.ZERO, SOURCE);
        var module = new VirtualRgbModule(new RgbPanel("TINY", mode, List.of(limits), Map.of(), none, none, none));
        Waveform waveform = module.recordWaveform();
        module.framebuffer()
                .write(0, ByteBuffer.allocate(8).order(ByteOrder.nativeOrder()).putInt(4, 1));
        module.framebuffer().flush();
        return new Vcd(waveform, folder);
    }

    @Test
    void twoFramesAreWrittenBetweenTwoSpareLines() throws IOException {
        String samples = scan(MODE).sample("DCLK", "VSYNC", "HSYNC", "DE", "D0").stream()
                .map(Integer::toHexString)
                .collect(Collectors.joining());
        String pulse = "044444";
        String visible = "8ccefc";
        String porch = "8ccccc";
        assertThat(samples).isEqualTo("c" + porch + (pulse + visible + porch).repeat(2) + pulse);
    }

    @Test
    void signalsChangeWhereSetUpAndHoldAllow() throws IOException {
        Vcd vcd = scan(
                MODE.withPolarities(MODE.polarities().withSamplingEdge(Polarities.Edge.FALLING)),
                Limit.of("Tsu", Measure.RGB_DATA_SETUP, Unit.NANOSECONDS, SOURCE)
                        .min(70),
                Limit.of("Thd", Measure.RGB_DATA_HOLD, Unit.NANOSECONDS, SOURCE).min(10));
        long sinceSampling =
                (vcd.edges("D0", true).get(0) - vcd.edges("DCLK", false).get(0)) % 100_000;
        assertThat(sinceSampling).isAtLeast(10_000);
        assertThat(sinceSampling).isAtMost(30_000);
    }

    @Test
    void aClockAtItsLimitIsNotRoundedPastIt() throws IOException {
        List<Long> edges = scan(
                        MODE.withPixelClock(Frequency.ofMegahertz(9)),
                        Limit.of("F", Measure.PIXEL_CLOCK, Unit.MEGAHERTZ, SOURCE)
                                .max(9))
                .edges("DCLK", true);
        assertThat(edges.get(1) - edges.get(0)).isEqualTo(111_200);
    }
}
