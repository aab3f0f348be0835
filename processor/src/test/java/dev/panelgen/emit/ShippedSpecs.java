package dev.panelgen.emit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The catalogue's specs as text, for tests that change them. */
final class ShippedSpecs {
    private static final Path FOLDER = Path.of(System.getProperty("repository.root"), "specs");

    private ShippedSpecs() {}

    static String text(String name) throws IOException {
        Path module = FOLDER.resolve("modules/" + name + ".yaml");
        return Files.readString(Files.exists(module) ? module : FOLDER.resolve("controllers/" + name + ".yaml"));
    }
}
