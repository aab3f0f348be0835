package dev.panelgen.spec;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * A spec in the file system. Under an ASCII locale the JVM opens a file with any name, but cannot turn that name into a
 * string or back. A URI carries the name's bytes, which are then taken as UTF-8.
 */
record DiskFile(Path path) implements SpecFile {
    private static final char UNSPELLABLE = '\uFFFD';

    @Override
    public String name() {
        String name = path.toString();
        return name.indexOf(UNSPELLABLE) < 0
                ? name
                : Objects.requireNonNullElse(path.toUri().getPath(), name);
    }

    @Override
    public String fileName() {
        String name = Objects.toString(path.getFileName(), "");
        return name.indexOf(UNSPELLABLE) < 0 ? name : name().substring(name().lastIndexOf('/') + 1);
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    @Override
    public Optional<SpecFile> sibling(String relativePath) {
        return resolveSibling(relativePath).filter(Files::isRegularFile).map(SpecFile::of);
    }

    private Optional<Path> resolveSibling(String relativePath) {
        try {
            return Optional.of(path.resolveSibling(relativePath));
        } catch (InvalidPathException unspellable) {
            try {
                URI sibling = path.toUri().resolve(new URI(null, null, relativePath, null).toASCIIString());
                // Only with the empty host does the JVM keep the bytes.
                return Optional.of(Path.of(URI.create("file://" + sibling.getRawPath())));
            } catch (URISyntaxException | IllegalArgumentException e) {
                return Optional.empty();
            }
        }
    }
}
