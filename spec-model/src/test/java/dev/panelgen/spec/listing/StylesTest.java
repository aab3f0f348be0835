package dev.panelgen.spec.listing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.panelgen.spec.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every file under src/test/listings is the same init, in another vendor's or library's style. */
class StylesTest {
    private static final Path FOLDER = Path.of("src/test/listings");
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            ";",
            ",",
            "=",
            "\n#if X\n",
            "\n#endif\n",
            "\n#else\n",
            "\n#define ",
            "/*",
            "//",
            "\"",
            "'",
            "\\\n",
            "0xFF",
            "-1",
            "&",
            "*",
            "##",
            "...",
            " for ",
            " if (x) ",
            " else ",
            " do ",
            " return ",
            " sizeof ",
            "?",
            "::",
            "\n",
            "\0",
            " enum ",
            " struct ",
            "NULL");

    static List<Path> listings() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("listings")
    void givesTheSameSteps(Path listing) throws IOException {
        ImportedInit imported = Listings.read(Files.readString(listing));
        // A table with only a flag for its delay says nothing of the length.
        String wait = listing.toString().contains("flag-only") ? "?" : "wait 120 ms";
        assertWithMessage(listing.toString())
                .that(Listings.steps(imported))
                .isEqualTo("SLPOUT; " + wait + "; PWCTRL1 23; VMCTRL1 3E 28; MADCTL 48; CASET 00 00 00 EF; DISPON");
    }

    @Property(tries = 800, seed = "8")
    void aMutationGivesStepsOrAnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Path> listings = listings();
        StringBuilder text = new StringBuilder(Files.readString(listings.get(random.nextInt(listings.size()))));
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(8), random.nextBoolean() ? PIECES.get(random.nextInt(PIECES.size())) : "");
        }
        ImportedInit imported =
                Listings.read(text.toString(), random.nextInt(5) == 0 ? Listings.EVE : Listings.DCS, Optional.empty());
        imported.diagnostics().forEach(finding -> assertThat(finding.render()).startsWith("init.c:"));
        assertThat(imported.yaml().isPresent()
                        || imported.diagnostics().stream().anyMatch(Diagnostic::isError))
                .isTrue();
    }
}
