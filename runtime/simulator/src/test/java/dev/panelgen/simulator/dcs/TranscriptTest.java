package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.simulator.Transcript.Command;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TranscriptTest {
    /** The CRC is zlib's, of FF 00 00 00 FF 00. */
    @ParameterizedTest
    @EnumSource(names = {"SPI_4WIRE", "SPI_3WIRE", "PARALLEL_8", "PARALLEL_9"})
    void isTheSameOnEveryInterface(HostInterface wiring) {
        Host host = new Host(Panels.ILI9341, wiring);
        host.module.reset().set(false);
        host.waitMillis(0.01).module.reset().set(true);
        host.waitMillis(100).waitMillis(20).send("11").waitMillis(5);
        host.send("3A 55; C5 20 21; EF 03 80 02; 2C F8 00 07 E0; 29")
                .module
                .backlight()
                .set(true);

        assertThat(host.waitMillis(20).transcript()).isEqualTo("""
                RESET low
                wait 10 us
                RESET high
                wait 120 ms
                11 SLPOUT
                wait 5 ms
                3A COLMOD    55
                C5 VMCTRL1   20 21
                EF ?         03 80 02
                2C RAMWR     2 pixels, CRC-32 C622F71D
                29 DISPON
                BACKLIGHT high
                wait 20 ms
                """);
    }

    @Test
    void showsRepliesWithoutTheirDummyCycles() {
        Host host = Host.running();
        host.readSerial("09", 5);

        assertThat(host.transcript()).isEqualTo("09 RDDST     -> A4 53 04 00\n");
    }

    @Test
    void listsCommandsWithTheirTimes() {
        Host host = Host.asleep().send("11").waitMillis(5).send("2A 00 00 00 EF");

        List<Command> commands = host.module.transcript().commands();

        assertThat(commands.stream().map(Command::name))
                .containsExactly("SLPOUT", "CASET")
                .inOrder();
        assertThat(commands.get(1).parameters()).containsExactly(0, 0, 0, 0xEF).inOrder();
        assertThat(commands.get(1).time().minus(commands.get(0).time())).isAtLeast(Duration.ofMillis(5));
    }
}
