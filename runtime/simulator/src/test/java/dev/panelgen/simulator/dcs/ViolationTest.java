package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.simulator.ProtocolViolation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ViolationTest {
    private static String violation(Executable action) {
        return assertThrows(ProtocolViolation.class, action).getMessage();
    }

    @Test
    void saysWhatWhenAndWhichRule() {
        Host host = Host.asleep().send("11").waitMillis(4);

        assertThat(violation(() -> host.send("29")))
                .isEqualTo("TEST at 4.0021 ms: DISPON (29h) came 4.00115 ms after SLPOUT (11h). Rule: wake-to-command,"
                        + " wait 5 ms before any command (ILI9341 specification, \"Sleep Out\").");
        assertThat(host.transcript()).endsWith("wait 4 ms\n29 DISPON\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"SPI_4WIRE", "SPI_3WIRE", "PARALLEL_8", "PARALLEL_18"})
    void aWaitBeforeOneCommandOutlastsOthers(HostInterface wiring) {
        Host host = new Host(Panels.ILI9341, wiring)
                .send("11")
                .waitMillis(5)
                .send("29")
                .waitMillis(114.9);

        assertThat(violation(() -> host.send("10"))).contains("wait 120 ms before SLPIN (10h)");
        host.waitMillis(0.1).send("10");
    }

    @Test
    void aResetNeedsItsPulseAndItsWaits() {
        Host host = Host.asleep();
        var reset = host.module.reset();

        reset.set(false);
        assertThat(violation(() -> host.waitMillis(0.009).module.reset().set(true)))
                .contains("RESET was low for 9.05 us. Rule: a reset pulse lasts at least 10 us");
        reset.set(false);
        assertThat(violation(() -> host.send("29"))).contains("DISPON (29h) came while RESET was low");
        host.waitMillis(0.01);
        reset.set(true);
        assertThat(violation(() -> host.waitMillis(4.9).send("29"))).contains("after the end of the reset pulse");
        host.waitMillis(0.1).send("29");
        assertThat(violation(() -> host.send("11"))).contains("reset-to-wake");
    }

    @Test
    void aSoftwareResetDelaysWakingOnlyIfTheChipWasAwake() {
        Host awake = Host.running().waitMillis(120);
        Host asleep = Host.running().waitMillis(120).send("10").waitMillis(120);

        asleep.send("01").waitMillis(5).send("11");
        assertThat(violation(() -> awake.send("01").waitMillis(5).send("11"))).contains("restart-to-wake");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2A 00 05 00 05; 2B 00 07 00 07; 2C 00 00 00 00 | pixel 2 overran the 1x1 window at column 5, page 7",
                "2A 00 00 00 F0; 2C 00 00        | columns 0 to 240. Rule: with MV = 0 the memory has columns 0 to 239",
                "36 28; 2C 00 00                 | pages 0 to 319. Rule: with MV = 1 the memory has pages 0 to 239",
                "2B 00 09 00 08; 2C 00 00        | pages 9 to 8. Rule: a window's start is not after its end",
                "2C 00 00; 2A 00 00 00 09; 3C 00 00 | the address is undefined",
                "2C; 10; 3C                      | RAMWRC (3Ch) came in sleep",
                "3A 53                           | COLMOD 53h selects a reserved pixel format",
                "D1 55 AA 66; D0                 | NVMWR (D0h) would program non-volatile memory",
                "33 00 0A 01 40 00 00; 37 00 0A  | areas of 10 + 320 + 0 rows",
            })
    void rejects(String commands, String message) {
        Host host = Host.running();

        assertThat(violation(() -> host.send(commands))).contains(message);
    }

    @Test
    void aWindowIsJudgedOnlyWhenPixelsUseIt() {
        Host host = Host.running().send("2A 00 00 01 3F; 2C; 2B 00 00 00 EF; 36 28; 2C F8 00");

        assertThat(host.pixel(239, 0)).isEqualTo(0xFF0000);
    }

    @Test
    void aSoftwareResetSizesTheWindowByTheKeptAddressMode() {
        Host host = Host.running().send("36 28; 01").waitMillis(120).start("2C F8 00");

        assertThat(host.pixel(239, 0)).isEqualTo(0xFF0000);
    }

    @Test
    void aCommandCutShortKeepsItsOtherParameters() {
        Host host = Host.running().send("2A 00 01 00 02; 2A 00 02; 2C F8 00 07 E0");

        assertThat(host.pixel(2, 1)).isEqualTo(0x00FF00);
    }

    @Test
    void namesWhatAnInterfaceLacks() {
        var threeWire = new VirtualDcsModule(Panels.ILI9341, HostInterface.SPI_3WIRE);
        var parallel = new VirtualDcsModule(Panels.ILI9341, HostInterface.PARALLEL_8);

        assertThat(assertThrows(IllegalStateException.class, threeWire::dc))
                .hasMessageThat()
                .contains("no D/C pin");
        assertThat(assertThrows(IllegalStateException.class, threeWire::parallel))
                .hasMessageThat()
                .isEqualTo("this virtual TEST is wired for spi-3wire, which has no 8080 bus: use spi()");
        assertThrows(IllegalStateException.class, parallel::spi);
        assertThrows(IllegalArgumentException.class, () -> new VirtualDcsModule(Panels.ILI9341, HostInterface.RGB));
    }
}
