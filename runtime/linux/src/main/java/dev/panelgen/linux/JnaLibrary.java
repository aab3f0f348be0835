package dev.panelgen.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;

/**
 * The C library of this process. Functions that take a pointer or a C long are declared once for each width, with
 * primitives, because JNA's portable types and its errno exception are objects that each call would allocate.
 */
final class JnaLibrary implements CLibrary {
    private static final int PROT_READ_WRITE = 3;
    private static final int MAP_SHARED = 1;

    private final boolean wide = Native.POINTER_SIZE == 8;

    JnaLibrary() {
        NativeLibrary process = NativeLibrary.getProcess();
        Native.register(AnyWidth.class, process);
        Native.register(wide ? Wide.class : Narrow.class, process);
    }

    @Override
    public int wordBytes() {
        return Native.POINTER_SIZE;
    }

    @Override
    public int pageBytes() {
        return AnyWidth.getpagesize();
    }

    @Override
    public long addressOf(ByteBuffer direct) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
    }

    @Override
    public int open(String path, int flags) {
        return orErrno(AnyWidth.open(path, flags));
    }

    @Override
    public int close(int fd) {
        return orErrno(AnyWidth.close(fd));
    }

    @Override
    public int ioctl(int fd, int request, long argument) {
        return orErrno(
                wide
                        ? Wide.ioctl(fd, Integer.toUnsignedLong(request), argument)
                        : Narrow.ioctl(fd, request, (int) argument));
    }

    @Override
    public int read(int fd, long address, int length) {
        return orErrno(wide ? (int) Wide.read(fd, address, length) : Narrow.read(fd, (int) address, length));
    }

    @Override
    public int poll(long address, int millis) {
        return orErrno(wide ? Wide.poll(address, 1, millis) : Narrow.poll((int) address, 1, millis));
    }

    @Override
    public int fsync(int fd) {
        return orErrno(AnyWidth.fsync(fd));
    }

    @Override
    public long mmap(int fd, int length) {
        long address = wide
                ? Wide.mmap(0, length, PROT_READ_WRITE, MAP_SHARED, fd, 0)
                : Narrow.mmap64(0, length, PROT_READ_WRITE, MAP_SHARED, fd, 0);
        if (address == -1) {
            return -Native.getLastError();
        }
        return wide ? address : address & 0xFFFF_FFFFL;
    }

    @Override
    public int munmap(long address, int length) {
        return orErrno(wide ? Wide.munmap(address, length) : Narrow.munmap((int) address, length));
    }

    @Override
    public ByteBuffer view(long address, int length) {
        return new Pointer(address).getByteBuffer(0, length);
    }

    /** JNA saves errno for each thread as a call returns, before the JVM can disturb it. */
    private static int orErrno(int result) {
        return result == -1 ? -Native.getLastError() : result;
    }

    private static final class AnyWidth {
        static native int getpagesize();

        static native int open(String path, int flags);

        static native int close(int fd);

        static native int fsync(int fd);
    }

    private static final class Wide {
        static native int ioctl(int fd, long request, long argument);

        static native long read(int fd, long address, long length);

        static native int poll(long address, long count, int millis);

        static native long mmap(long address, long length, int protection, int flags, int fd, long offset);

        static native int munmap(long address, long length);
    }

    private static final class Narrow {
        static native int ioctl(int fd, int request, int argument);

        static native int read(int fd, int address, int length);

        static native int poll(int address, int count, int millis);

        /** Not mmap, whose off_t has 32 bits in one C library and 64 in another. */
        static native int mmap64(int address, int length, int protection, int flags, int fd, long offset);

        static native int munmap(int address, int length);
    }
}
