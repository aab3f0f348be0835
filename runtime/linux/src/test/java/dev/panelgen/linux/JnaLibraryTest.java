package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.linux.FakeKernel.refusal;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real C library, on a temporary file. No device of this host is opened. */
@EnabledOnOs(OS.LINUX)
class JnaLibraryTest {
    private Path file;

    @BeforeEach
    void createFile(@TempDir Path directory) throws IOException {
        file = Files.writeString(directory.resolve("plain"), "abcd");
    }

    @Test
    void errnoComesBackFromOpenAndIoctl() {
        assertThat(refusal(() -> LinuxSpi.open(file.resolveSibling("absent")))).contains("ENOENT");
        assertThat(refusal(() -> LinuxSpi.open(file))).contains("ENOTTY");
        assertThat(refusal(() -> LinuxI2c.open(file))).contains("It is not an I2C bus");
        assertThat(refusal(() -> GpioChip.open(file))).contains("It is not a GPIO chip");
        assertThat(refusal(() -> LinuxFramebuffer.open(file))).contains("It is not a framebuffer");
    }

    @Test
    void pollsReadsAndMaps() throws IOException {
        Host host = Host.running();
        Descriptor descriptor = Descriptor.open(host, DeviceKind.FRAMEBUFFER, file, opened -> opened);
        Struct into = new Struct(host, 8);
        assertThat(descriptor.poll(new Struct(host, 8), 0)).isTrue();
        assertThat(descriptor.read(into)).isEqualTo(4);
        assertThat(into.text(0, 8)).isEqualTo("abcd");
        assertThat(descriptor.mmap(0)).isEqualTo(-22);
        long address = descriptor.mmap(4);
        host.c().view(address, 4).put(1, (byte) 'X');
        assertThat(descriptor.fsync()).isEqualTo(0);
        assertThat(host.c().munmap(address, 4)).isEqualTo(0);
        descriptor.close();
        assertThat(Files.readString(file)).isEqualTo("aXcd");
    }

    @Test
    void aCallWithCallersBuffersAllocatesNothingEvenWhenItFails() {
        Host host = Host.running();
        Descriptor descriptor = Descriptor.open(host, DeviceKind.SPI, file, opened -> opened);
        TransferBuffers buffers = new TransferBuffers(host);
        ByteBuffer direct = ByteBuffer.allocateDirect(32);
        ByteBuffer heap = ByteBuffer.allocate(32);
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int calls = 2000;
        long allocated = 0;
        int result = 0;
        // The first round loads classes and fills the cache.
        for (int round = 0; round < 2; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < calls; i++) {
                buffers.toFill(heap.clear());
                result = descriptor.ioctl(FakeSpidev.MESSAGE_1, buffers.toSend(direct.clear()));
                buffers.complete(direct, heap);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        descriptor.close();
        assertThat(result).isEqualTo(-25);
        assertThat(allocated).isLessThan(calls);
    }
}
