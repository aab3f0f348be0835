package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.simulator.Transcript;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    @Test
    void namesWhatItSeesAndFoldsPolls() {
        Host host = Host.booted();
        assertThat(host.module.transcript().text()).startsWith("""
                host  CLKINT
                host  CLKSEL 0x46
                host  ACTIVE
                poll  REG_ID -> 0x7C
                poll  REG_CPURESET -> 0
                write REG_HCYCLE = 816
                write REG_HOFFSET = 8
                """);
        host.module.transcript().clear();
        host.write(0, Host.hex("30 31 32 33 34 35 36 37 38 39"));
        host.write(10, new byte[2]);
        host.fifo(Host.DLSTART, Words.POINTS, 0xFFFFFF1A, 0, 8, 0);
        assertThat(host.module.transcript().text()).isEqualTo("""
                write RAM_G 0x000000 = 30 31 32 33 34 35 36 37 38 39 00 00
                poll  REG_CMDB_SPACE
                fifo  CMD_DLSTART
                fifo  BEGIN POINTS
                fifo  CMD_MEMWRITE ptr=0x000000 num=8 (incomplete)
                """);
    }

    @Test
    void listsARegisterWriteByItsAddress() {
        Host host = Host.booted();
        host.module.transcript().clear();
        host.send("B0 20 2C 24 02");
        Transcript.Command write = host.module.transcript().commands().get(0);
        assertThat(write.name()).isEqualTo("REG_HCYCLE");
        assertThat(write.hex()).isEqualTo("30202C 24 02");
    }

    private static List<String> framesAt(int lineLength) {
        Host host = Host.booted();
        host.write(0x30202C, lineLength);
        for (int frame = 0; frame < 3; frame++) {
            host.begin().fifo(0xFFFFFF1A, 0, 9000).fifo(new byte[9000]).show();
        }
        return host.module.transcript().text().lines().toList();
    }

    @Test
    void oneChangedValueChangesOneLine() {
        List<String> before = framesAt(816);
        List<String> after = framesAt(896);
        assertThat(after).hasSize(before.size());
        assertThat(IntStream.range(0, after.size())
                        .filter(i -> !after.get(i).equals(before.get(i)))
                        .mapToObj(after::get)
                        .toList())
                .containsExactly("write REG_HCYCLE = 896");
    }
}
