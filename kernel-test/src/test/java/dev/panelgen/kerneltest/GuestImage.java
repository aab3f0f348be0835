package dev.panelgen.kerneltest;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What the board boots: Debian's files from a cache, and this build's classes. */
record GuestImage(Path kernel, Path deviceTree, Path initrd) {
    private static final Path SCRIPTS = Path.of("src/guest").toAbsolutePath();

    /** One class from each jar that the guest needs. */
    private static final List<String> CLASS_PATH = List.of(
            "dev.panelgen.kerneltest.GuestProgram",
            "dev.panelgen.examples.drivers.WF24LTYAJDNN0",
            "dev.panelgen.linux.LinuxSpi",
            "dev.panelgen.bus.SpiBus",
            "dev.panelgen.simulator.VirtualClock",
            "org.openjdk.jmh.Main",
            "org.apache.commons.math3.util.FastMath",
            "com.sun.jna.Native");

    static GuestImage build(Path work) throws Exception {
        requireTools("qemu-system-arm", "cpio");
        Path debian = debianFiles(work);
        Path initrd = work.resolve("initrd");
        Path ours = work.resolve("classes.cpio");
        List<String> pack =
                new ArrayList<>(List.of(SCRIPTS.resolve("pack-classes").toString(), ours.toString()));
        for (String name : CLASS_PATH) {
            Class<?> type = Class.forName(name, false, GuestImage.class.getClassLoader());
            pack.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        run(pack, work.resolve("pack-classes.log"));
        // The kernel unpacks one archive after another.
        try (OutputStream out = Files.newOutputStream(initrd)) {
            Files.copy(debian.resolve("root.cpio"), out);
            Files.copy(ours, out);
        }
        return new GuestImage(debian.resolve("vmlinuz"), debian.resolve("board.dtb"), initrd);
    }

    private static Path debianFiles(Path work) throws Exception {
        Path script = SCRIPTS.resolve("build-guest");
        CRC32 recipe = new CRC32();
        recipe.update(Files.readAllBytes(script));
        String caches = Objects.requireNonNullElse(
                System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache");
        Path cached = Path.of(caches, "panelgen", "guest-" + Long.toHexString(recipe.getValue()))
                .toAbsolutePath();
        if (!Files.isDirectory(cached)) {
            requireTools("apt-get", "dpkg-deb", "flock", "fdtput");
            assumeTrue(
                    Files.readAllLines(Path.of("/etc/os-release")).contains("ID=debian"),
                    "The guest is made from this host's apt sources, which must be Debian's.");
            run(List.of(script.toString(), cached.toString()), work.resolve("build-guest.log"));
        }
        return cached;
    }

    private static void requireTools(String... tools) {
        for (String tool : tools) {
            assumeTrue(
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                            .anyMatch(directory -> Files.isExecutable(Path.of(directory, tool))),
                    tool + " is not installed.");
        }
    }

    private static void run(List<String> script, Path log) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of("bash"), script.stream()).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!process.waitFor(20, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new IOException(script.get(0) + " failed or ran out of time:\n" + Files.readString(log));
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
