package dev.panelgen.spec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** A spec in the file system. */
record DiskFile(Path path) implements SpecFile {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public String fileName() {
        return Objects.toString(path.getFileName(), "");
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    @Override
    public Optional<SpecFile> sibling(String relativePath) {
        try {
            return Optional.of(path.resolveSibling(relativePath))
                    .filter(Files::isRegularFile)
                    .map(SpecFile::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
