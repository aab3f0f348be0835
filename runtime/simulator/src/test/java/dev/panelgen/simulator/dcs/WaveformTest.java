package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.simulator.Vcd;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaveformTest {
    private static final String SPI = "spi:clk=SCK:mosi=MOSI:miso=MISO:cs=CS";

    @TempDir
    Path folder;

    @Test
    void sigrokDecodesFourWires() throws Exception {
        Host host = Host.running();
        Waveform waveform = host.module.recordWaveform();
        host.send("2A 00 01 00 EF").readSerial("0A", 1);
        Vcd vcd = new Vcd(waveform, folder);

        assertThat(vcd.decodeInSigrok(SPI, "spi=mosi-data")).isEqualTo("2A 00 01 00 EF 0A 00");
        assertThat(vcd.decodeInSigrok(SPI, "spi=miso-data")).isEqualTo("00 00 00 00 00 00 9C");
        assertThat(vcd.decodeInSigrok("spi:clk=SCK:mosi=DC:cs=CS", "spi=mosi-data"))
                .isEqualTo("00 FF FF FF FF 00 00");
    }

    @Test
    void sigrokDecodesNineBitWordsAtAnUnevenClock() throws Exception {
        Host host = Host.running(HostInterface.SPI_3WIRE);
        Waveform waveform = host.module.recordWaveform();
        host.module.spi().write(Host.bytes("15 40 20 10 0F 78 00 00 00"), Frequency.ofMegahertz(30), SpiLanes.SINGLE);

        assertThat(new Vcd(waveform, folder).decodeInSigrok(SPI + ":wordsize=9", "spi=mosi-data"))
                .isEqualTo("2A 100 100 100 1EF 00 00 00");
    }

    @Test
    void theSerialHostIsWellBehaved() throws IOException {
        Host host = Host.running();
        Waveform waveform = host.module.recordWaveform();
        host.module.dc().set(false);
        host.module.spi().write(Host.bytes("51"), Frequency.ofMegahertz(30), SpiLanes.SINGLE);
        host.data("00");
        Vcd vcd = new Vcd(waveform, folder);
        List<Long> rises = vcd.edges("SCK", true);
        List<Long> falls = vcd.edges("SCK", false);

        for (int i = 0; i < 7; i++) {
            assertThat(rises.get(i + 1) - rises.get(i)).isIn(Range.closed(33_333L, 33_350L));
            assertThat(falls.get(i) - rises.get(i)).isEqualTo(rises.get(i + 1) - falls.get(i));
        }
        assertThat(falls).containsAtLeastElementsIn(vcd.edges("MOSI", true));
        assertThat(rises.get(0) - vcd.edges("CS", false).get(0)).isAtLeast(60_000);
        assertThat(vcd.edges("CS", true).get(0) - falls.get(7)).isAtLeast(65_000);
        assertThat(vcd.edges("CS", false).get(1) - vcd.edges("CS", true).get(0)).isAtLeast(40_000);
        assertThat(vcd.edges("DC", true).get(0))
                .isGreaterThan(vcd.edges("CS", true).get(0));
    }

    @Test
    void theParallelHostIsWellBehaved() throws IOException {
        Host host = Host.running(HostInterface.PARALLEL_8);
        Waveform waveform = host.module.recordWaveform();
        host.readParallel(0x0A, 2);
        host.send("51 A5 5A");
        Vcd vcd = new Vcd(waveform, folder);
        String[] lines = {"DC", "D7", "D6", "D5", "D4", "D3", "D2", "D1", "D0"};

        assertThat(vcd.sample("WR", lines))
                .containsExactly(0x0A, 0x51, 0x1A5, 0x15A)
                .inOrder();
        assertThat(vcd.sample("RD", lines)).containsExactly(0x100, 0x19C).inOrder();
        assertThat(vcd.edges("WR", true).get(3) - vcd.edges("WR", true).get(2)).isEqualTo(66_000);
        assertThat(vcd.edges("WR", false).get(0) - vcd.edges("CS", false).get(0))
                .isAtLeast(15_000);
        assertThat(vcd.edges("RD", false).get(0) - vcd.edges("CS", false).get(0))
                .isAtLeast(355_000);
        assertThat(vcd.edges("D7", false).get(0) - vcd.edges("RD", true).get(1)).isIn(Range.closed(20_000L, 80_000L));
    }

    @Test
    void recordsPinsUntilItIsStopped() throws IOException {
        Host host = Host.running();
        Waveform waveform = host.module.recordWaveform();
        host.module.reset().set(false);
        host.waitMillis(1).module.reset().set(true);
        host.module.backlight().set(true);
        waveform.stop();
        host.module.backlight().set(false);
        Vcd vcd = new Vcd(waveform, folder);

        assertThat(vcd.edges("RESET", true).get(0) - vcd.edges("RESET", false).get(0))
                .isAtLeast(1_000_000_000);
        assertThat(vcd.edges("BACKLIGHT", true)).hasSize(1);
        assertThat(vcd.edges("BACKLIGHT", false)).isEmpty();
    }
}
