package dev.panelgen.linux;

import java.nio.ByteBuffer;

/**
 * The few C functions that reach the kernel. A function that fails returns its errno, negated. Pointers and C longs
 * travel as {@code long} whatever their width.
 */
interface CLibrary {
    /** The width of a pointer, and of a C long: 4 or 8. */
    int wordBytes();

    int pageBytes();

    /** Where a direct buffer starts. In a 32-bit process the upper half may be a sign extension. */
    long addressOf(ByteBuffer direct);

    int open(String path, int flags);

    int close(int fd);

    int ioctl(int fd, int request, long argument);

    int read(int fd, long address, int length);

    /** Waits on one {@code pollfd}. */
    int poll(long address, int millis);

    int fsync(int fd);

    /** Maps the start of a device, shared and writable. The address is unsigned, so never negative. */
    long mmap(int fd, int length);

    int munmap(long address, int length);

    /** A buffer over mapped memory, which must not be touched once that is unmapped. */
    ByteBuffer view(long address, int length);
}
