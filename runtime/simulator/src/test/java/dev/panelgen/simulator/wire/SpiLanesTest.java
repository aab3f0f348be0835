package dev.panelgen.simulator.wire;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.SpiLanes;
import dev.panelgen.simulator.Vcd;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpiLanesTest {
    @TempDir
    Path folder;

    /** Sends 1B and reads E4. */
    private Vcd exchangeOn(SpiLanes lanes) throws IOException {
        Board board = new Board("TEST");
        SpiHost bus = new SpiHost(board, SpiLanes.QUAD, new SpiDevice() {
            @Override
            public int exchange(int sent, SpiTiming timing, long start, int index) {
                return 0xE4;
            }

            @Override
            public void deselect() {}
        });
        Waveform waveform = board.recordWaveform();
        bus.writeThenRead(ByteBuffer.wrap(new byte[] {0x1B}), ByteBuffer.allocate(1), Frequency.ofMegahertz(30), lanes);
        return new Vcd(waveform, folder);
    }

    @Test
    void twoLanesCarryTheHigherBitOnMiso() throws IOException {
        assertThat(exchangeOn(SpiLanes.DUAL).sample("SCK", "MISO", "MOSI"))
                .containsExactly(0, 1, 2, 3, 3, 2, 1, 0)
                .inOrder();
    }

    @Test
    void fourLanesCarryANibble() throws IOException {
        assertThat(exchangeOn(SpiLanes.QUAD).sample("SCK", "IO3", "IO2", "MISO", "MOSI"))
                .containsExactly(0x1, 0xB, 0xE, 0x4)
                .inOrder();
    }
}
