package dev.panelgen.pi4j;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.bus.SpiLanes.QUAD;
import static dev.panelgen.bus.SpiLanes.SINGLE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.pi4j.Pi4J;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfigBuilder;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.mock.provider.spi.MockSpi;
import dev.panelgen.bus.BusException;
import dev.panelgen.units.Frequency;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpiTest {
    private static final Frequency BAUD = Frequency.ofMegahertz(8);

    private final Device device = new Device(config());
    private final Pi4jSpiBus bus = new Pi4jSpiBus(device);

    @Test
    void saysWhatItCanDo() {
        assertThat(bus.fixedClock()).hasValue(BAUD);
        assertThat(bus.maxTransferBytes()).isEqualTo(4096);
        assertThat(bus.supports(QUAD)).isFalse();
        assertThat(new Pi4jSpiBus(device, 65536).maxTransferBytes()).isEqualTo(65536);
    }

    @Test
    void readsInOneTransferBetweenPositionAndLimit() {
        bus.write(ByteBuffer.wrap(new byte[] {9, 9, 9, 9, 9}), BAUD, SINGLE);
        ByteBuffer request = ByteBuffer.allocateDirect(4)
                .put(new byte[] {1, 2, 3, 4})
                .position(1)
                .limit(3);
        ByteBuffer reply = ByteBuffer.allocate(4).position(1).limit(3);

        bus.writeThenRead(request, reply, BAUD, SINGLE);

        assertThat(device.calls).isEqualTo(2);
        assertThat(Arrays.copyOf(device.sent, device.length)).isEqualTo(new byte[] {2, 3, 0, 0});
        assertThat(reply.array()).isEqualTo(new byte[] {0, 102, 103, 0});
        assertThat(request.remaining() + reply.remaining()).isEqualTo(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 3})
    void aReturnCodeOrAShortCountIsAnException(int code) {
        device.result = length -> code;
        assertThat(refusal(() -> bus.write(ByteBuffer.allocate(4), BAUD, SINGLE)))
                .contains("'lcd' did not move 4 bytes: Pi4J returned " + code);
        assertThat(refusal(() -> bus.writeThenRead(ByteBuffer.allocate(1), ByteBuffer.allocate(3), BAUD, SINGLE)))
                .contains("bufsiz");
    }

    @Test
    void anExceptionKeepsItsWords() {
        device.result = length -> {
            throw new IllegalStateException("PI_BAD_HANDLE");
        };
        assertThat(refusal(() -> bus.write(ByteBuffer.allocate(4), BAUD, SINGLE)))
                .contains("PI_BAD_HANDLE");
    }

    @Test
    void refusesWhatItCannotDoBeforeSending() {
        ByteBuffer full = ByteBuffer.allocate(4096);
        assertThat(refusal(() -> bus.write(full, BAUD, QUAD))).contains("one data lane");
        assertThat(refusal(() -> bus.write(full, Frequency.ofMegahertz(6), SINGLE)))
                .contains("fixed at 8 MHz");
        assertThat(refusal(() -> bus.writeThenRead(ByteBuffer.allocate(1), full, BAUD, SINGLE)))
                .contains("not 4097");
        assertThat(device.calls).isEqualTo(0);
    }

    @Test
    void refusesADeviceThatIsSetUpOtherwise() {
        assertThat(refusalOf(config().mode(SpiMode.MODE_3))).contains("mode 3");
        assertThat(refusalOf(config().flags(2L))).contains("mode 2");
        assertThat(refusalOf(config().writeLsbFirst(1))).contains("least significant");
        assertThat(refusalOf(config().baud(0))).contains("baud of 0");
    }

    @Test
    void allocatesNothingPerTransfer() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        ByteBuffer request = ByteBuffer.allocateDirect(64);
        ByteBuffer reply = ByteBuffer.allocateDirect(64);
        int rounds = 20_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < rounds; i++) {
            bus.write(request.clear(), BAUD, SINGLE);
            bus.writeThenRead(request.clear(), reply.clear(), BAUD, SINGLE);
        }
        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / rounds).isLessThan(8);
    }

    private static SpiConfigBuilder config() {
        return Spi.newConfigBuilder(Pi4J.newContext()).id("lcd").address(0).baud(8_000_000);
    }

    private static String refusalOf(SpiConfigBuilder config) {
        return refusal(() -> new Pi4jSpiBus(new Device(config)));
    }

    static String refusal(Executable call) {
        return assertThrows(BusException.class, call).getMessage();
    }

    /** Answers 100, 101 and so on from the first clock of a transfer. */
    private static final class Device extends MockSpi {
        IntUnaryOperator result = IntUnaryOperator.identity();
        final byte[] sent = new byte[4096];
        int length;
        int calls;

        Device(SpiConfigBuilder config) {
            super(null, config.build());
        }

        @Override
        public int write(byte[] data, int offset, int count) {
            calls++;
            length = count;
            System.arraycopy(data, offset, sent, 0, count);
            return result.applyAsInt(count);
        }

        @Override
        public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int count) {
            for (int i = 0; i < count; i++) {
                read[readOffset + i] = (byte) (100 + i);
            }
            return write(write, writeOffset, count);
        }
    }
}
