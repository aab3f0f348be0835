package dev.panelgen.linux;

import dev.panelgen.bus.BusException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * An open file. Closing waits for the calls in progress and refuses later ones, so that no call can reach a number that
 * the kernel has since given to another file. Calls return as those of {@link CLibrary} do.
 */
final class Descriptor {
    private static final int O_RDWR = 2;
    private static final int O_CLOEXEC = 0x80000;
    private static final short POLLIN = 1;

    private final CLibrary c;
    private final DeviceKind kind;
    private final String name;
    private final int fd;
    private int callsInProgress;
    private boolean closing;
    private boolean closed;

    Descriptor(CLibrary c, DeviceKind kind, String name, int fd) {
        this.c = c;
        this.kind = kind;
        this.name = name;
        this.fd = fd;
    }

    /** Opens a device file and builds its owner. */
    static <T> T open(Host host, DeviceKind kind, Path path, Function<Descriptor, T> owner) {
        int fd;
        do {
            fd = host.c().open(path.toString(), O_RDWR | O_CLOEXEC);
        } while (fd == -Errno.EINTR);
        if (fd < 0) {
            throw new BusException(
                    Errno.message(path.toString(), "cannot open it", -fd, kind.openAdvice(host, path, -fd)));
        }
        return new Descriptor(host.c(), kind, path.toString(), fd).handTo(owner);
    }

    /** Builds what will own this file, and closes the file if that fails. */
    <T> T handTo(Function<Descriptor, T> owner) {
        try {
            return owner.apply(this);
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    int ioctl(int request, long value) {
        enter();
        try {
            int result;
            do {
                result = c.ioctl(fd, request, value);
            } while (result == -Errno.EINTR);
            return result;
        } finally {
            leave();
        }
    }

    int ioctl(int request, Struct argument) {
        try {
            return ioctl(request, argument.address);
        } finally {
            Reference.reachabilityFence(argument);
        }
    }

    /** Makes an ioctl whose failure needs no advice of its own. */
    void require(int request, Struct argument, String problem) {
        check(ioctl(request, argument), problem);
    }

    int read(Struct into) {
        enter();
        try {
            int result;
            do {
                result = c.read(fd, into.address, into.bytes.capacity());
            } while (result == -Errno.EINTR);
            return result;
        } finally {
            leave();
            Reference.reachabilityFence(into);
        }
    }

    /** Returns whether a read would return at once. A signal ends the wait early: only the caller knows what is left. */
    boolean poll(Struct pollfd, int millis) {
        enter();
        try {
            pollfd.bytes.putInt(0, fd).putShort(4, POLLIN);
            int result;
            do {
                result = c.poll(pollfd.address, millis);
            } while (result == -Errno.EINTR && millis == 0);
            return result != -Errno.EINTR && check(result, "cannot wait for it") > 0;
        } finally {
            leave();
            Reference.reachabilityFence(pollfd);
        }
    }

    int fsync() {
        enter();
        try {
            int result;
            do {
                result = c.fsync(fd);
            } while (result == -Errno.EINTR);
            return result;
        } finally {
            leave();
        }
    }

    long mmap(int length) {
        enter();
        try {
            long result;
            do {
                result = c.mmap(fd, length);
            } while (result == -Errno.EINTR);
            return result;
        } finally {
            leave();
        }
    }

    int check(int result, String problem) {
        if (result < 0) {
            throw failure(problem, -result);
        }
        return result;
    }

    BusException failure(String problem, int errno) {
        return failure(
                problem,
                errno,
                switch (errno) {
                    case Errno.ENOTTY -> kind.wrongKindAdvice();
                    case Errno.ENODEV, Errno.ESHUTDOWN -> "The device was removed, or its kernel driver unbound.";
                    default -> "";
                });
    }

    BusException failure(String problem, int errno, String advice) {
        return new BusException(Errno.message(name, problem, errno, advice));
    }

    BusException refusal(String reason) {
        return new BusException(name + ": " + reason);
    }

    synchronized boolean isClosed() {
        return closing;
    }

    synchronized void requireOpen() {
        if (closing) {
            throw new BusException(name + " is closed");
        }
    }

    synchronized void close() {
        closing = true;
        boolean interrupted = false;
        while (callsInProgress > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (!closed) {
            closed = true;
            // Linux frees the number whatever close returns, so a retry could close another thread's new file.
            c.close(fd);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void enter() {
        requireOpen();
        callsInProgress++;
    }

    private synchronized void leave() {
        if (--callsInProgress == 0 && closing) {
            notifyAll();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
