package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.linux.FakeKernel.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinuxI2cTest extends OnFakeKernel {
    private static final int I2C_SLAVE = 0x0703;
    private static final int I2C_FUNCS = 0x0705;
    private static final int I2C_RDWR = 0x0707;

    private final List<String> transactions = new ArrayList<>();
    private int functions = 1;
    private long owned = -1;
    private Path path;

    @BeforeEach
    void addAdapter() {
        path = kernel.add("i2c-1", (request, argument) -> switch (request) {
            case I2C_SLAVE -> argument == owned ? -16 : 0;
            case I2C_FUNCS -> {
                ByteBuffer word = kernel.at(argument, wordBytes);
                if (wordBytes == 8) {
                    word.putLong(0, functions);
                } else {
                    word.putInt(0, functions);
                }
                yield 0;
            }
            case I2C_RDWR -> transfer(kernel.at(argument, kernel.byWidth(16, 8)));
            default -> FakeKernel.Device.ENOTTY;
        });
    }

    private int transfer(ByteBuffer data) {
        int count = data.getInt(kernel.byWidth(8, 4));
        int size = kernel.byWidth(16, 12);
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ByteBuffer message = kernel.at(kernel.pointer(data, 0) + (long) i * size, size);
            ByteBuffer bytes = kernel.at(kernel.pointer(message, 8), message.getShort(4));
            int flags = message.getShort(2);
            if (flags == 1) {
                answer(bytes);
            }
            parts.add(HEX.toHexDigits(message.getShort(0)) + " flags " + flags + " " + hex(bytes));
        }
        transactions.add(String.join(", ", parts));
        return count;
    }

    private LinuxI2c open() {
        return LinuxI2c.open(kernel.host, path);
    }

    @Test
    void eachCallIsOneTransactionWithItsReadLast() {
        try (var i2c = open()) {
            ByteBuffer request = direct("FF02").position(1);
            ByteBuffer reply = heap("000000").position(1);
            kernel.returns(I2C_RDWR, -4);
            i2c.writeThenRead(0x38, request, reply);
            i2c.write(0x41, heap("1020"));
            i2c.read(0x41, direct("00"));
            assertThat(transactions)
                    .containsExactly("0038 flags 0 02, 0038 flags 1 A0A1", "0041 flags 0 1020", "0041 flags 1 A0")
                    .inOrder();
            assertThat(hex(reply)).isEqualTo("00A0A1");
            assertThat(request.remaining() + reply.remaining()).isEqualTo(0);
        }
    }

    @Test
    void theClockComesFromTheDeviceTreeEvenThroughALink() throws IOException {
        try (var i2c = open()) {
            assertThat(i2c.fixedClock()).isEmpty();
        }
        kernel.file("sys/bus/i2c/devices/i2c-1/of_node/clock-frequency", HEX.parseHex("00061A80"));
        Path link = kernel.add("touch", (request, argument) -> {
            kernel.at(argument, 1).put((byte) 1);
            return 0;
        });
        Files.delete(link);
        Files.createSymbolicLink(link, path);
        try (var i2c = LinuxI2c.open(kernel.host, link)) {
            assertThat(i2c.fixedClock()).hasValue(Frequency.ofHertz(400_000));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {121, 6, 110})
    void anAbsentAddressIsNoAcknowledge(int errno) {
        try (var i2c = open()) {
            kernel.returns(I2C_RDWR, -errno);
            assertThat(assertThrows(NoAcknowledgeException.class, () -> i2c.read(0x38, heap("00"))))
                    .hasMessageThat()
                    .containsMatch("nothing answers at address 0x38.*i2cdetect -y 1");
        }
    }

    @ParameterizedTest
    @CsvSource({"-95, repeated START", "-5, pull-ups", "-11, pull-ups", "-19, removed", "1, part of the way"})
    void otherFailuresAreNotWorthARetry(int result, String advice) {
        try (var i2c = open()) {
            kernel.returns(I2C_RDWR, result);
            BusException failure = assertThrows(BusException.class, () -> i2c.writeThenRead(8, heap("00"), heap("00")));
            assertThat(failure).isNotInstanceOf(NoAcknowledgeException.class);
            assertThat(failure).hasMessageThat().contains(advice);
        }
    }

    @Test
    void staysAwayFromAnAddressUntilItsKernelDriverLeaves() throws IOException {
        owned = 0x38;
        try (var i2c = open()) {
            assertThat(refusal(() -> i2c.write(0x38, heap("00")))).contains("a kernel driver owns address 0x38");
            kernel.bind("i2c", "1-0038", "edt_ft5x06");
            assertThat(refusal(() -> i2c.write(0x38, heap("00"))))
                    .containsMatch("the kernel driver edt_ft5x06 owns.*echo 1-0038 .*unbind");
            assertThat(transactions).isEmpty();
            owned = -1;
            i2c.write(0x38, heap("00"));
            assertThat(transactions).hasSize(1);
        }
    }

    @Test
    void refusesWhatTheKernelCannotCarry() {
        var i2c = open();
        assertThrows(IllegalArgumentException.class, () -> i2c.write(0x80, heap("00")));
        assertThrows(IllegalArgumentException.class, () -> i2c.write(-1, heap("00")));
        assertThat(refusal(() -> i2c.read(8, ByteBuffer.allocate(8193)))).contains("limit of 8192");
        assertThat(transactions).isEmpty();
        i2c.read(8, ByteBuffer.allocate(8192));
        i2c.close();
        i2c.close();
        assertThat(refusal(() -> i2c.read(8, heap("00")))).endsWith("is closed");
        functions = 0x0EFF0008;
        assertThat(refusal(this::open)).contains("only SMBus");
    }
}
