package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.simulator.eve.Host.CLEAR;
import static dev.panelgen.simulator.eve.Host.DLSTART;
import static dev.panelgen.simulator.eve.Host.RAM_CMD;
import static dev.panelgen.simulator.eve.Host.REG_CMDB_SPACE;
import static dev.panelgen.simulator.eve.Host.REG_CMDB_WRITE;
import static dev.panelgen.simulator.eve.Host.REG_CMD_READ;
import static dev.panelgen.simulator.eve.Host.REG_CMD_WRITE;
import static dev.panelgen.simulator.eve.Host.REG_CPURESET;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import dev.panelgen.simulator.ProtocolViolation;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class FifoTest {
    private static final int REG_COPRO_PATCH_PTR = 0x309162;

    private final Host host = Host.booted();
    private final VirtualEveModule module = host.module;

    private static int[] nops(int count) {
        return IntStream.generate(() -> 0x2D000000).limit(count).toArray();
    }

    private static String violation(Executable action) {
        return assertThrows(ProtocolViolation.class, action).getMessage();
    }

    @Test
    void drainsMoreSlowlyThanTheBusFillsIt() {
        host.write(REG_CMDB_WRITE, nops(1023));
        assertThat(host.read(REG_CMDB_SPACE)).isLessThan(2000);
        assertThat(violation(() -> host.write(REG_CMDB_WRITE, nops(1023)))).contains("the FIFO was full");
    }

    @Test
    void stallsAndDrainsAtTheGivenRate() {
        module.chipFaults().stallCoprocessor();
        module.chipFaults().drainAt(4000);
        host.fifo(nops(100)).sleep(1000);
        assertThat(host.read(REG_CMDB_SPACE)).isEqualTo(3692);
        module.chipFaults().resumeCoprocessor();
        host.sleep(10);
        assertThat(host.read(REG_CMDB_SPACE)).isEqualTo(3732);
    }

    @Test
    void aNewListWaitsForThePendingSwap() {
        host.begin().show().begin().sleep(5);
        assertThat(host.read(REG_CMDB_SPACE)).isEqualTo(4084);
        host.sleep(15);
        assertThat(host.read(REG_CMDB_SPACE)).isEqualTo(4092);
    }

    @Test
    void theRingPathWraps() {
        host.fifo(nops(1022)).module.settle();
        host.write(RAM_CMD + 4088, DLSTART, 0x0200FF00, CLEAR, 0, Host.SWAP);
        assertThat(host.pixel(0, 0)).isEqualTo(0);
        host.write(REG_CMD_WRITE, 12);
        assertThat(host.pixel(0, 0)).isEqualTo(0x00FF00);
    }

    @Test
    void theRingPathCanOverrunToo() {
        module.chipFaults().stallCoprocessor();
        host.fifo(nops(10));
        assertThat(violation(() -> host.write(RAM_CMD + 36, 0))).contains("had yet to read");
        assertThat(violation(() -> host.write(REG_CMD_WRITE, 8))).contains("while 4052 were free");
    }

    @Test
    void rejectsPartOfAWordUnlessTheBusFailed() {
        assertThat(violation(() -> host.send("B0 25 78 00 FF FF"))).contains("3 bytes were written");
        assertThat(violation(() -> host.write(REG_CMD_WRITE, 6))).contains("whole 4-byte words");
        module.faults().failOperation(1, 9);
        assertThrows(BusException.class, () -> host.write(REG_CMDB_WRITE, nops(2)));
        assertThat(host.read(REG_CMD_WRITE)).isEqualTo(4);
    }

    @Test
    void theListHolds2048Words() {
        assertThat(host.fifo(DLSTART).fifo(nops(2048)).fault()).isEmpty();
        assertThat(host.fifo(0).fault()).isEqualTo("ERROR: display list overflow");
        assertThat(host.read(REG_CMDB_SPACE) & 3).isNotEqualTo(0);
    }

    private void resetCoprocessor() {
        host.write(REG_CPURESET, 1);
        host.write(REG_CMD_READ, 0, 0, 0);
        host.write(REG_CPURESET, 0);
    }

    @Test
    void recoversInTheMiddleOfACommand() {
        host.fifo(0xFFFFFF1A, 0, 100);
        module.chipFaults().faultCoprocessor("display list must be empty");
        assertThat(host.fault()).isEqualTo("display list must be empty");
        assertThat(host.read(Host.REG_PCLK)).isEqualTo(0);
        byte[] patch = host.read(REG_COPRO_PATCH_PTR, 2);
        resetCoprocessor();
        host.write(REG_COPRO_PATCH_PTR, patch);
        host.write(Host.REG_PCLK, 3);
        assertThat(host.fifo(DLSTART, 0x020000FF, CLEAR).show().pixel(0, 0)).isEqualTo(0x0000FF);
    }

    @Test
    void recoveryNeedsThePatchPointer() {
        resetCoprocessor();
        assertThat(violation(host::begin)).contains("REG_COPRO_PATCH_PTR had lost its value");
    }

    @Test
    void aFaultOutlastsPointersClearedByTheByte() {
        module.chipFaults().faultCoprocessor("any");
        host.write(REG_CPURESET, 1);
        host.write(REG_CMD_READ, new byte[1]);
        host.write(REG_CPURESET, 0);
        assertThat(host.fault()).isEqualTo("any");
    }
}
