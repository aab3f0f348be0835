package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.simulator.Vcd;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.touch.TouchPanel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttachedTouchTest {
    @Test
    void sharesTheModulesClockAndWaveform(@TempDir Path folder) throws IOException {
        TouchPanel panel = new TouchPanel("TEST", "FT6236", 0x38, Panels.MEMORY, Panels.MEMORY, false, false, false);
        Host host = Host.running();
        Waveform waveform = host.module.recordWaveform();
        VirtualTouch touch = host.module.attachTouch(panel);
        touch.i2c().read(0x38, ByteBuffer.allocate(1));
        host.send("29");
        Vcd vcd = new Vcd(waveform, folder);

        assertThat(touch.clock()).isSameInstanceAs(host.module.clock());
        assertThat(vcd.edges("SCL", true)).hasSize(9 + 9 + 1);
        assertThat(vcd.edges("SCK", true).get(0))
                .isGreaterThan(vcd.edges("SCL", true).get(18));
        assertThrows(IllegalStateException.class, () -> host.module.attachTouch(panel));
    }
}
