package dev.panelgen.linux;

import dev.panelgen.bus.BusException;
import dev.panelgen.display.Size;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.timing.VideoMode;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** The visible part of a framebuffer device, mapped into memory. Its mode is left as the kernel set it. */
public final class LinuxFramebuffer implements Framebuffer, AutoCloseable {
    private final CLibrary c;
    private final Descriptor device;
    private final ScreenInfo screen;
    private final long address;
    private final ByteBuffer mapping;

    private LinuxFramebuffer(Host host, Descriptor device) {
        this.device = device;
        c = host.c();
        screen = ScreenInfo.of(host, device);
        int length = screen.origin() + screen.length();
        address = device.mmap(length);
        if (address < 0) {
            throw device.failure("cannot map its memory", (int) -address);
        }
        mapping = c.view(address, length);
    }

    /**
     * {@return {@code /dev/fbN}, opened}
     *
     * @throws BusException if it cannot be opened or is not in a true-colour mode, with what to do about that
     */
    public static LinuxFramebuffer open(int number) {
        return open(DeviceKind.FRAMEBUFFER.path(number));
    }

    /**
     * {@return that framebuffer, opened}
     *
     * @throws BusException if it cannot be opened or is not in a true-colour mode, with what to do about that
     */
    public static LinuxFramebuffer open(Path device) {
        return open(Host.running(), device);
    }

    static LinuxFramebuffer open(Host host, Path path) {
        return Descriptor.open(host, DeviceKind.FRAMEBUFFER, path, device -> new LinuxFramebuffer(host, device));
    }

    @Override
    public Size size() {
        return screen.size();
    }

    @Override
    public int stride() {
        return screen.stride();
    }

    @Override
    public PixelLayout layout() {
        return screen.layout();
    }

    @Override
    public Optional<VideoMode> videoMode() {
        return screen.videoMode();
    }

    @Override
    public synchronized void write(int offset, ByteBuffer bytes) {
        device.requireOpen();
        int length = bytes.remaining();
        Objects.checkFromIndexSize(offset, length, screen.length());
        mapping.put(screen.origin() + offset, bytes, bytes.position(), length);
    }

    @Override
    public void flush() {
        int result = device.fsync();
        // A kernel built without deferred I/O has no fsync, and nothing to flush.
        if (result != -Errno.EINVAL) {
            device.check(result, "cannot flush it");
        }
    }

    /** Ends the mapping once a write in progress has ended. The picture stays. Closing again does nothing. */
    @Override
    public synchronized void close() {
        if (!device.isClosed()) {
            device.close();
            c.munmap(address, mapping.capacity());
        }
    }

    /** {@return the device file} */
    @Override
    public String toString() {
        return device.toString();
    }
}
