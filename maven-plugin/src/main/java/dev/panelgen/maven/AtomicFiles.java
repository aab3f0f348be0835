package dev.panelgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;

/** Writes a file whole or not at all, and leaves it untouched where it is right already. */
final class AtomicFiles {
    private static final String DRAFT = ".panelgen-draft-";

    private AtomicFiles() {}

    /** Tells whether the file changed. */
    static boolean write(Path file, String text) throws IOException {
        return write(file, text.getBytes(UTF_8));
    }

    static boolean write(Path file, byte[] bytes) throws IOException {
        removeAbandonedDrafts(file);
        if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
            return false;
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        // Not createTempFile, whose files only their owner may read.
        Path draft = file.resolveSibling(DRAFT + UUID.randomUUID());
        try {
            Files.write(draft, bytes);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        return true;
    }

    /** Removes what a killed run left beside the file. A draft younger than this process may be another build's. */
    static void removeAbandonedDrafts(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            return;
        }
        long started = ManagementFactory.getRuntimeMXBean().getStartTime();
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*")) {
            for (Path draft : drafts) {
                // Unlike Files, this does not throw for a draft that its owner has just moved.
                if (draft.toFile().lastModified() < started) {
                    Files.deleteIfExists(draft);
                }
            }
        }
    }

    /** Reads any bytes: a file that is not UTF-8 simply differs from ours. */
    static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
