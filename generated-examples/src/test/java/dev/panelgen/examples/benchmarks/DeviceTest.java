package dev.panelgen.examples.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0Benchmark;
import dev.panelgen.simulator.benchmark.Rig;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The names in a {@code device} parameter reach the Linux back end. No device is there, so it says which is missing. */
@EnabledOnOs(OS.LINUX)
class DeviceTest {
    @Test
    void aHarnessOpensTheNamedBus(@TempDir Path folder) {
        var screen = new WF24LTYAJDNN0Benchmark.Screen();
        screen.wiring = "spi-4wire/RGB565";
        screen.device = "spi:" + folder.resolve("spidev") + "+dc:none+reset:none";

        assertThat(assertThrows(BusException.class, screen::open))
                .hasMessageThat()
                .contains(folder.resolve("spidev").toString());
    }

    @Test
    void aLineIsAChipAndANumber(@TempDir Path folder) {
        Rig rig = new Rig("dc:25+reset:" + folder.resolve("chip") + ":27");

        assertThat(assertThrows(BusException.class, rig::dc)).hasMessageThat().contains("'25' is not a line");
        assertThat(assertThrows(BusException.class, () -> rig.pin("reset")))
                .hasMessageThat()
                .contains(folder.resolve("chip").toString());
    }
}
