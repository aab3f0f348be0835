package dev.panelgen.linux;

import dev.panelgen.bus.BusException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The machine on which devices are opened.
 *
 * @param c its C library
 * @param root the directory that holds its dev and sys
 */
record Host(CLibrary c, Path root) {
    private static @Nullable Host running;

    static synchronized Host running() {
        if (running == null) {
            requireSupported(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
            try {
                running = new Host(new JnaLibrary(), Path.of("/"));
            } catch (LinkageError e) {
                throw new BusException(
                        "JNA cannot load its native code. It unpacks that into a directory that must be writable and"
                                + " not mounted noexec: name one with -Djna.tmpdir. On Java 24 and later, see also"
                                + " --enable-native-access. The cause: " + e,
                        e);
            }
        }
        return running;
    }

    static void requireSupported(String system, String processor) {
        if (!system.equals("Linux")) {
            throw new BusException("panelgen-linux needs Linux, and this is " + system
                    + ". Run the program on the board, or here on a virtual module from panelgen-simulator.");
        }
        if (processor.startsWith("mips") || processor.startsWith("ppc") || processor.startsWith("sparc")) {
            throw new BusException("panelgen-linux does not run on " + processor
                    + ", where Linux numbers its ioctls differently. It is made for ARM and x86-64.");
        }
    }

    /** The kernel reads some pointers as 64 bits even from a 32-bit process, where the upper half must be zero. */
    long addressOf(ByteBuffer direct) {
        long address = c.addressOf(direct);
        return c.wordBytes() == 4 ? address & 0xFFFF_FFFFL : address;
    }

    /** Returns a file of sysfs, or nothing where this kernel or container does not show it. */
    Optional<byte[]> sysfs(String path) {
        try {
            return Optional.of(Files.readAllBytes(root.resolve("sys").resolve(path)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Returns the name of the kernel driver that is bound to a device such as {@code spi0.0}. */
    Optional<String> driverOf(String bus, String device) {
        Path link = root.resolve("sys/bus/" + bus + "/devices/" + device + "/driver");
        return Files.exists(link) ? Optional.of(realName(link)) : Optional.empty();
    }

    /** Returns the kernel's name for a device file, which udev may have given another. */
    static String realName(Path path) {
        try {
            return String.valueOf(path.toRealPath().getFileName());
        } catch (IOException e) {
            return String.valueOf(path.getFileName());
        }
    }

    /** Returns the group, other than root's, whose members may write a file. */
    static Optional<String> groupThatMayWrite(Path path) {
        try {
            PosixFileAttributes file = Files.readAttributes(path, PosixFileAttributes.class);
            return Optional.of(file.group().getName())
                    .filter(group ->
                            !group.equals("root") && file.permissions().contains(PosixFilePermission.GROUP_WRITE));
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /** Returns the device files of one kind, in the order of their numbers. */
    List<Path> devices(DeviceKind kind) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve("dev"), kind.prefix + "[0-9]*")) {
            files.forEach(found::add);
        } catch (IOException e) {
            return List.of();
        }
        found.sort(Comparator.comparingInt((Path path) -> path.toString().length())
                .thenComparing(Comparator.naturalOrder()));
        return found;
    }
}
