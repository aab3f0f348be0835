package dev.panelgen.spec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** A spec to be read: on disk, in the catalogue, or wherever a compiler keeps resources. */
public interface SpecFile {
    /** {@return the name under which findings appear; it tells this file from all others} */
    String name();

    /** {@return the name without any folder} */
    String fileName();

    /** {@return the file's bytes} */
    InputStream open() throws IOException;

    /** {@return the file at a path relative to this one's folder, if it exists} */
    Optional<SpecFile> sibling(String relativePath);

    /** {@return the spec at a path} */
    static SpecFile of(Path path) {
        return new DiskFile(path.normalize());
    }

    /** {@return whether a file name ends in {@code .yaml} or {@code .yml}, in any case} */
    static boolean isSpecName(String fileName) {
        String lower = fileName.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml");
    }
}
