package dev.panelgen.pi4j;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.pi4j.SpiTest.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;

import com.pi4j.Pi4J;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import com.pi4j.plugin.mock.provider.i2c.MockI2C;
import dev.panelgen.bus.BusException;
import dev.panelgen.bus.NoAcknowledgeException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class I2cTest {
    private final Device device = new Device(0x38);
    private final Pi4jI2cBus bus = new Pi4jI2cBus(device);

    @Test
    void eachCallIsOneOfPi4js() {
        ByteBuffer reply = ByteBuffer.allocate(3).position(1);
        bus.write(0x38, ByteBuffer.wrap(new byte[] {1, 2, 3}).position(1));
        bus.read(0x38, ByteBuffer.allocate(5));
        bus.writeThenRead(0x38, ByteBuffer.wrap(new byte[] {(byte) 0xA6}), reply);
        bus.writeThenRead(0x38, ByteBuffer.wrap(new byte[] {7, 8}), ByteBuffer.allocate(1));
        bus.writeThenRead(0x38, ByteBuffer.wrap(new byte[] {0}), ByteBuffer.allocate(33));

        assertThat(device.calls)
                .containsExactly("write [2, 3]: 2", "read: 5", "block 166: 2", "register [7, 8]: 1", "register [0]: 33")
                .inOrder();
        assertThat(reply.array()).isEqualTo(new byte[] {0, 42, 42});
        assertThat(reply.hasRemaining()).isFalse();
    }

    @Test
    void theAddressPicksTheDevice() {
        var other = new Device(0x14);
        new Pi4jI2cBus(List.of(device, other)).read(0x14, ByteBuffer.allocate(1));
        assertThat(other.calls).hasSize(1);
        assertThat(refusal(() -> bus.read(0x41, ByteBuffer.allocate(1)))).contains("at 0x41, only at 0x38");
        assertThrows(IllegalArgumentException.class, () -> new Pi4jI2cBus(List.of(device, device)));
        assertThat(device.calls).isEmpty();
    }

    @Test
    void tellsSilenceFromOtherFailures() {
        expect(NoAcknowledgeException.class, throwing("Remote I/O error"), "i2cdetect -y 1");
        expect(NoAcknowledgeException.class, throwing("No such device or address"), "0x38 on bus 1");
        expect(NoAcknowledgeException.class, length -> -83, "returned -83");
        expect(BusException.class, throwing("Connection timed out"), "Connection timed out");
        expect(BusException.class, length -> length - 1, "returned 1");
        expect(BusException.class, length -> -1, "returned -1");
    }

    @Test
    void refusesALongMessageAndAClosedDevice() {
        assertThat(refusal(() -> bus.write(0x38, ByteBuffer.allocate(8193)))).contains("at most 8192");
        device.close();
        assertThat(refusal(() -> bus.write(0x38, ByteBuffer.allocate(1)))).contains("is closed");
    }

    private void expect(Class<? extends BusException> type, IntUnaryOperator result, String words) {
        device.result = result;
        for (Executable call : List.<Executable>of(
                () -> bus.write(0x38, ByteBuffer.allocate(2)),
                () -> bus.read(0x38, ByteBuffer.allocate(2)),
                () -> bus.writeThenRead(0x38, ByteBuffer.allocate(1), ByteBuffer.allocate(2)))) {
            assertThat(assertThrowsExactly(type, call)).hasMessageThat().contains(words);
        }
    }

    /** Wraps the system's words twice, as the linuxfs provider does. */
    private static IntUnaryOperator throwing(String words) {
        return length -> {
            throw new Pi4JException("Failed to execute action", new Pi4JException("Failed", new IOException(words)));
        };
    }

    private static final class Device extends MockI2C {
        final List<String> calls = new ArrayList<>();
        IntUnaryOperator result = IntUnaryOperator.identity();

        Device(int address) {
            super(
                    null,
                    I2C.newConfigBuilder(Pi4J.newContext())
                            .bus(1)
                            .device(address)
                            .build());
        }

        @Override
        public int write(byte[] data, int offset, int length) {
            return answer("write " + Arrays.toString(Arrays.copyOfRange(data, offset, offset + length)), data, length);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            return answer("read", buffer, length);
        }

        @Override
        public int readRegister(int register, byte[] buffer, int offset, int length) {
            return answer("block " + register, buffer, length);
        }

        @Override
        public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
            return answer("register " + Arrays.toString(register), buffer, length);
        }

        private int answer(String call, byte[] buffer, int length) {
            calls.add(call + ": " + length);
            Arrays.fill(buffer, 0, length, (byte) 42);
            return result.applyAsInt(length);
        }
    }
}
