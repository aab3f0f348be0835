package dev.panelgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.file.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes a file whole or not at all, and leaves it untouched where it is right already. */
final class OutputFile {
    private OutputFile() {}

    /** Tells whether the file changed. */
    static boolean write(Path file, String text) throws IOException {
        return write(file, text.getBytes(UTF_8));
    }

    static boolean write(Path file, byte[] bytes) throws IOException {
        if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
            WholeFile.removeAbandonedDrafts(file);
            return false;
        }
        WholeFile.write(file, bytes);
        return true;
    }

    /** Reads any bytes: a file that is not UTF-8 simply differs from ours. */
    static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
