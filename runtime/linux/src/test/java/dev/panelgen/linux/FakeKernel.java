package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.function.Executable;

/**
 * A C library over fake devices. It shares no constant with the code under test: the numbers and offsets in the fakes
 * are those of the kernel's headers, for a process of either width.
 */
final class FakeKernel implements CLibrary {
    final Host host;
    final Map<Integer, Device> descriptors = new ConcurrentHashMap<>();
    final List<String> mappings = new CopyOnWriteArrayList<>();
    int addressLookups;

    private final int wordBytes;
    private final Map<String, Device> files = new HashMap<>();
    private final Map<Object, Queue<Integer>> injected = new HashMap<>();
    private final TreeMap<Long, ByteBuffer> memory = new TreeMap<>();
    private long nextAddress;

    FakeKernel(int wordBytes, Path root) {
        this.wordBytes = wordBytes;
        host = new Host(this, root);
        // Both are wrong when cut to an int.
        nextAddress = wordBytes == 4 ? 0xB000_0000L : 0x7F12_B000_0000L;
    }

    Path add(String name, Device device) {
        Path path = file("dev/" + name, new byte[0]);
        files.put(path.toString(), device);
        return path;
    }

    Path file(String name, byte[] content) {
        try {
            Path path = host.root().resolve(name);
            Files.createDirectories(path.getParent());
            return Files.write(path, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void bind(String bus, String device, String driver) throws IOException {
        Path busFiles = host.root().resolve("sys/bus/" + bus);
        Files.createSymbolicLink(
                Files.createDirectories(busFiles.resolve("devices/" + device)).resolve("driver"),
                Files.createDirectories(busFiles.resolve("drivers/" + driver)));
    }

    /** Makes the next calls of a function, or of an ioctl number, return these. */
    synchronized void returns(Object call, Integer... results) {
        injected.computeIfAbsent(call, key -> new ArrayDeque<>()).addAll(List.of(results));
    }

    private synchronized Integer injected(Object call) {
        return injected.containsKey(call) ? injected.get(call).poll() : null;
    }

    static String refusal(Executable action) {
        return assertThrows(BusException.class, action).getMessage();
    }

    void assertNothingIsLeft() {
        assertWithMessage("open descriptors").that(descriptors).isEmpty();
        assertWithMessage("mappings").that(mappings).isEmpty();
        injected.forEach((call, results) ->
                assertWithMessage("results of %s", call).that(results).isEmpty());
    }

    /** Returns the memory at an address, and fails where the kernel would say EFAULT or reach other memory. */
    synchronized ByteBuffer at(long address, int length) {
        Map.Entry<Long, ByteBuffer> block = memory.floorEntry(address);
        assertWithMessage("memory at %s", Long.toHexString(address)).that(block).isNotNull();
        return block.getValue()
                .slice(Math.toIntExact(address - block.getKey()), length)
                .order(ByteOrder.nativeOrder());
    }

    long pointer(ByteBuffer struct, int offset) {
        return wordBytes == 8 ? struct.getLong(offset) : Integer.toUnsignedLong(struct.getInt(offset));
    }

    /** Chooses between a 64-bit and a 32-bit process's size or offset. */
    int byWidth(int wide, int narrow) {
        return wordBytes == 8 ? wide : narrow;
    }

    /** Gives out the lowest free number, as Linux does. */
    synchronized int install(Device device) {
        int fd = 3;
        while (descriptors.putIfAbsent(fd, device) != null) {
            fd++;
        }
        return fd;
    }

    private Device device(int fd) {
        assertThat(descriptors).containsKey(fd);
        return descriptors.get(fd);
    }

    @Override
    public int wordBytes() {
        return wordBytes;
    }

    @Override
    public int pageBytes() {
        return 4096;
    }

    @Override
    public synchronized long addressOf(ByteBuffer direct) {
        addressLookups++;
        long address = place(direct);
        return wordBytes == 4 ? (int) address : address;
    }

    private synchronized long place(ByteBuffer buffer) {
        long address = nextAddress;
        memory.put(address, buffer.duplicate().clear());
        nextAddress += buffer.capacity() + 4096;
        return address;
    }

    @Override
    public int open(String path, int flags) {
        assertWithMessage("O_RDWR | O_CLOEXEC").that(flags).isEqualTo(0x80002);
        Integer result = injected("open");
        return result != null ? result : files.containsKey(path) ? install(files.get(path)) : -2;
    }

    @Override
    public int close(int fd) {
        device(fd).close();
        descriptors.remove(fd);
        Integer result = injected("close");
        return result != null ? result : 0;
    }

    @Override
    public int ioctl(int fd, int request, long argument) {
        Device device = device(fd);
        Integer result = injected(request);
        return result != null ? result : device.ioctl(request, argument);
    }

    @Override
    public int read(int fd, long address, int length) {
        Integer result = injected("read");
        return result != null ? result : device(fd).read(at(address, length));
    }

    @Override
    public int poll(long address, int millis) {
        ByteBuffer pollfd = at(address, 8);
        assertWithMessage("POLLIN").that(pollfd.getShort(4)).isEqualTo(1);
        assertThat(millis).isAtLeast(0);
        Integer result = injected(millis == 0 ? "peek" : "poll");
        return result != null ? result : device(pollfd.getInt(0)).poll(millis);
    }

    @Override
    public int fsync(int fd) {
        Integer result = injected("fsync");
        return result != null ? result : device(fd).fsync();
    }

    @Override
    public long mmap(int fd, int length) {
        Integer result = injected("mmap");
        if (result != null) {
            return result;
        }
        long address = place(device(fd).memory().slice(0, length));
        mappings.add(address + "+" + length);
        return address;
    }

    @Override
    public int munmap(long address, int length) {
        assertWithMessage("is mapped")
                .that(mappings.remove(address + "+" + length))
                .isTrue();
        return 0;
    }

    @Override
    public ByteBuffer view(long address, int length) {
        return at(address, length);
    }

    interface Device {
        int ENOTTY = -25;
        int EINVAL = -22;

        int ioctl(int request, long argument);

        default int read(ByteBuffer into) {
            throw new AssertionError("read");
        }

        default int poll(int millis) {
            throw new AssertionError("poll");
        }

        default int fsync() {
            throw new AssertionError("fsync");
        }

        default ByteBuffer memory() {
            throw new AssertionError("mmap");
        }

        default void close() {}
    }
}
