package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.bus.SpiLanes.DUAL;
import static dev.panelgen.bus.SpiLanes.QUAD;
import static dev.panelgen.bus.SpiLanes.SINGLE;
import static dev.panelgen.linux.FakeKernel.refusal;
import static dev.panelgen.linux.LinuxSpi.Option.SHARED_DATA_LINE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinuxSpiTest extends OnFakeKernel {
    private static final Frequency SLOW = Frequency.ofHertz(1000);

    private FakeSpidev spidev;
    private Path path;

    @BeforeEach
    void addDevice() {
        spidev = new FakeSpidev(kernel);
        path = kernel.add("spidev0.0", spidev);
    }

    private LinuxSpi open(LinuxSpi.Option... options) {
        return LinuxSpi.open(kernel.host, path, options);
    }

    @Test
    void sendsFromPositionToLimitWithAClockForEachTransfer() {
        try (var spi = open()) {
            for (ByteBuffer bytes : List.of(
                    direct("01020304"),
                    heap("01020304"),
                    heap("01020304").asReadOnlyBuffer(),
                    direct("FF01020304").position(1).slice())) {
                spi.write(bytes.position(1).limit(3), SLOW, SINGLE);
                assertThat(bytes.position()).isEqualTo(3);
                assertThat(spidev.messages.remove(0)).isEqualTo("tx 0203 1000 Hz x1");
            }
            spi.write(heap("05"), Frequency.ofHertz(1L << 32), SINGLE);
            assertThat(spidev.messages).containsExactly("tx 05 2147483647 Hz x1");
            assertThat(spidev.mode).isEqualTo(0);
        }
    }

    @Test
    void readsInTheSameMessageAsItsRequest() {
        try (var spi = open()) {
            for (ByteBuffer reply : List.of(direct("00000000"), heap("00000000"))) {
                spi.writeThenRead(heap("9F"), reply.position(1).limit(3), SLOW, SINGLE);
                assertThat(hex(reply)).isEqualTo("00A0A100");
                assertThat(reply.position()).isEqualTo(3);
                assertThat(spidev.messages.remove(0)).isEqualTo("tx 9F 1000 Hz x1, rx 2 1000 Hz x1");
            }
            spi.writeThenRead(heap(""), heap("00"), SLOW, SINGLE);
            spi.writeThenRead(heap("01"), heap(""), SLOW, SINGLE);
            assertThat(spidev.messages)
                    .containsExactly("rx 1 1000 Hz x1", "tx 01 1000 Hz x1")
                    .inOrder();
            assertThrows(
                    ReadOnlyBufferException.class,
                    () -> spi.writeThenRead(heap("9F"), direct("00").asReadOnlyBuffer(), SLOW, SINGLE));
        }
    }

    @Test
    void asksForABuffersAddressOnceAndNeverConfusesEqualBuffers() {
        try (var spi = open()) {
            ByteBuffer first = direct("01");
            ByteBuffer second = direct("01");
            int before = kernel.addressLookups;
            for (int i = 0; i < 3; i++) {
                spi.write(first.clear(), SLOW, SINGLE);
                spi.write(second.clear(), SLOW, SINGLE);
            }
            assertThat(kernel.addressLookups - before).isEqualTo(2);
            for (int i = 0; i < 40; i++) {
                spi.write(direct(HEX.toHexDigits((byte) i)), SLOW, SINGLE);
                spi.write(second.clear().put(0, (byte) ~i), SLOW, SINGLE);
                assertThat(spidev.messages.get(6 + 2 * i)).startsWith("tx " + HEX.toHexDigits((byte) i));
                assertThat(spidev.messages.get(7 + 2 * i)).startsWith("tx " + HEX.toHexDigits((byte) ~i));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"4096, 4096", "65536, 65536", "5000, 4992"})
    void everySplitOfTheLimitFitsTheKernel(int bufsiz, int limit) {
        spidev.bufsiz = bufsiz;
        kernel.file("sys/module/spidev/parameters/bufsiz", (bufsiz + "\n").getBytes(US_ASCII));
        try (var spi = open()) {
            assertThat(spi.maxTransferBytes()).isEqualTo(limit);
            for (int sent : List.of(0, 1, 4, 129, limit - 1, limit)) {
                spi.writeThenRead(ByteBuffer.allocate(sent), ByteBuffer.allocate(limit - sent), SLOW, SINGLE);
            }
            assertThat(refusal(() -> spi.writeThenRead(heap("00"), ByteBuffer.allocate(limit), SLOW, SINGLE)))
                    .contains("over the limit of " + limit + ". Add spidev.bufsiz=65536");
            assertThat(spidev.messages).hasSize(6);
        }
    }

    @Test
    void assumesTheDefaultBufsizAndRefusesAUselessOne() {
        try (var spi = open()) {
            assertThat(spi.maxTransferBytes()).isEqualTo(4096);
        }
        kernel.file("sys/module/spidev/parameters/bufsiz", "64\n".getBytes(US_ASCII));
        assertThat(refusal(this::open)).contains("64 bytes are too small");
    }

    @ParameterizedTest
    @CsvSource({"0x000, false, false", "0x300, false, false", "0x500, true, false", "0xF00, true, true"})
    void supportsTheLanesThatTheControllerKept(String modes, boolean dual, boolean quad) {
        spidev.controllerModes = Integer.decode(modes);
        try (var spi = open()) {
            assertThat(List.of(spi.supports(SINGLE), spi.supports(DUAL), spi.supports(QUAD)))
                    .isEqualTo(List.of(true, dual, quad));
            for (var lanes : List.of(DUAL, QUAD)) {
                if (spi.supports(lanes)) {
                    spi.writeThenRead(heap("01"), heap("00"), SLOW, lanes);
                    assertThat(spidev.messages)
                            .contains("tx 01 1000 Hz x" + lanes.count() + ", rx 1 1000 Hz x" + lanes.count());
                } else {
                    assertThat(refusal(() -> spi.write(heap("01"), SLOW, lanes)))
                            .contains(lanes.count() + " lines");
                }
            }
        }
    }

    @Test
    void sharesTheDataLineOrSaysThatItCannot() {
        assertThat(refusal(() -> open(SHARED_DATA_LINE))).contains("Open it without SHARED_DATA_LINE");
        spidev.controllerModes = 0xF10;
        try (var spi = open(SHARED_DATA_LINE)) {
            assertThat(spidev.mode).isEqualTo(0x10);
            assertThat(spi.supports(DUAL)).isFalse();
        }
    }

    @Test
    void aModeThatCannotBeSetOrReadFailsTheOpen() {
        kernel.returns(FakeSpidev.RD_MODE32, -5);
        assertThat(refusal(this::open)).contains("cannot read the SPI mode (EIO");
        kernel.returns(FakeSpidev.WR_MODE32, -22, -22, -22);
        assertThat(refusal(this::open)).contains("cannot set SPI mode 0");
    }

    @ParameterizedTest
    @CsvSource({
        "-90, spidev.bufsiz",
        "-22, below the controller's slowest",
        "-108, driver unbound",
        "-77, errno 77",
        "1, failed after 1"
    })
    void aFailedTransferIsExplainedAndConsumesNothing(int result, String advice) {
        try (var spi = open()) {
            ByteBuffer bytes = heap("0102");
            kernel.returns(FakeSpidev.MESSAGE_1, result);
            assertThat(refusal(() -> spi.write(bytes, SLOW, SINGLE))).contains(advice);
            assertThat(bytes.position()).isEqualTo(0);
        }
    }

    @Test
    void retriesInterruptedCallsButNotClose() {
        kernel.returns("open", -4, -4);
        kernel.returns(FakeSpidev.MESSAGE_1, -4, -4);
        kernel.returns("close", -4);
        try (var spi = open()) {
            spi.write(heap("01"), SLOW, SINGLE);
        }
        assertThat(spidev.messages).hasSize(1);
    }

    @Test
    void aClosedBusNeverReachesTheNextOwnerOfItsNumber() {
        var closed = open();
        closed.close();
        try (var next = open()) {
            closed.close();
            assertThat(refusal(() -> closed.write(heap("01"), SLOW, SINGLE))).isEqualTo(path + " is closed");
            next.write(heap("02"), SLOW, SINGLE);
        }
        assertThat(spidev.messages).containsExactly("tx 02 1000 Hz x1");
    }

    @Test
    void closeWaitsForATransferInAnotherThread() throws InterruptedException {
        var spi = open();
        Thread closer = new Thread(spi::close);
        spidev.duringMessage = () -> {
            closer.start();
            while (closer.isAlive() && closer.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            assertThat(kernel.descriptors).hasSize(1);
        };
        spi.write(heap("01"), SLOW, SINGLE);
        closer.join();
        assertThat(spidev.messages).hasSize(1);
    }
}
