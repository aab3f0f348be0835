package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.SpiLanes;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadTest {
    @ParameterizedTest
    @CsvSource({"09, 00 00 61 00 00", "0A, 00 08", "0B, 00 00", "04, 00 00 80 00", "DB, 00 80", "D3, 00 00 93 41"})
    void resetValuesFollowOneDummyWord(String opcode, String words) {
        Host host = new Host(Panels.ILI9341, HostInterface.PARALLEL_8);

        assertThat(host.readParallel(Integer.parseInt(opcode, 16), words.split(" ", -1).length))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "00, 0A, 9C",
        "39; 12, 0A, F4",
        "00, 0B, 48",
        "00, 0C, 55",
        "35 01, 0E, C0",
        "35 00; 35 01, 0E, 80",
        "35 00; 34; 35 01, 0E, C0",
        "00, 0F, C0",
        "51 7B, 52, 7B",
        "01, 0A, 08",
        "01, 0B, 48",
        "01, 0C, 55",
    })
    void oneByteFollowsAtOnceOnSpi(String commands, String opcode, String reply) {
        assertThat(Host.running().send(commands).readSerial(opcode, 1)).isEqualTo(reply);
    }

    @Test
    void longerRepliesComeOneClockLate() {
        // 00 61 00 00 and A4 53 04 00, each shifted right by one bit.
        assertThat(Host.asleep().readSerial("09", 5)).isEqualTo("00 30 80 00 00");
        assertThat(Host.running().readSerial("09", 5)).isEqualTo("52 29 82 00 00");
    }

    @Test
    void aHardwareResetRestoresTheRegistersAndKeepsTheMemory() {
        Host host = Host.running().send("2C F8 00");
        host.module.reset().set(false);
        host.waitMillis(0.01).module.reset().set(true);

        assertThat(host.waitMillis(120).readSerial("09", 5)).isEqualTo("00 30 80 00 00");
        assertThat(host.start("36 48").topLeft(1)).isEqualTo("FF0000");
    }

    @Test
    void pixelsComeAfterEightClocksOnFourWires() {
        Host host = Host.running().send("2C F8 00 84 01");

        assertThat(host.readSerial("2E", 7)).isEqualTo("00 FC 00 00 84 80 08");
    }

    @Test
    void pixelsComeAfterNineClocksOnThreeWires() {
        Host host = Host.running(HostInterface.SPI_3WIRE).send("2C F8 1F");

        assertThat(host.readSerial("00 00 00 00 00 00 00 00 2E", 5)).startsWith("00 7E 00 7E");
        // The command fills 9 bits of two bytes, so 7 of the dummy clocks pass during the request.
        assertThat(host.readSerial("17 00", 3)).isEqualTo("3F 00 3F");
        assertThat(host.readSerial("00 00 00 00 00 00 00 00 0A", 1)).isEqualTo("9C");
    }

    @Test
    void chipSelectEndsARead() {
        Host host = Host.running().send("0A");
        var reply = ByteBuffer.allocate(1);

        host.module.spi().writeThenRead(Host.bytes(""), reply, Host.CLOCK, SpiLanes.SINGLE);

        assertThat(reply.get(0)).isEqualTo(0);
    }

    @ParameterizedTest
    @CsvSource({
        "PARALLEL_8,  80 04 FC 54 A8 00, 0",
        "PARALLEL_9,  100 7F AD 80,      1",
        "PARALLEL_16, 8004 FC54 A800,    1",
        "PARALLEL_18, 2007F 15A80,       1",
    })
    void parallelPixelsAreReadAsTheyAreWritten(HostInterface wiring, String words, int assumptions) {
        Host host = Host.running(wiring).send("3A 66; 2C " + words + "; 3A 55");

        assertThat(host.readParallel(0x2E, 1 + words.split(" ", -1).length)).isEqualTo("00 " + words);
        assertThat(host.module.notModelled()).hasSize(assumptions);
        assertThat(host.module.transcript().commands().get(3).pixels()).isEqualTo(2);
    }

    @Test
    void ramrdcGoesOnWhereTheLastReadStopped() {
        Host host = Host.running(HostInterface.PARALLEL_8).send("2C F8 00 07 E0");

        assertThat(host.readParallel(0x2E, 4)).isEqualTo("00 FC 00 00");
        assertThat(host.readParallel(0x3E, 4)).isEqualTo("00 00 FC 00");
    }
}
