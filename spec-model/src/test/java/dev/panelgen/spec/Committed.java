package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files in the repository that tests derive. {@code -Dpanelgen.accept} rewrites them. */
final class Committed {
    static final Path ROOT = Path.of(System.getProperty("repository.root", ".."));

    private Committed() {}

    static void assertHolds(Path file, String text) throws IOException {
        if (Boolean.getBoolean("panelgen.accept")) {
            Files.writeString(file, text);
        }
        assertWithMessage("%s is stale; if the change is right, accept it with -Dpanelgen.accept", file)
                .that(text)
                .isEqualTo(Files.readString(file));
    }
}
