package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.listing.ImportedInit;
import dev.panelgen.spec.listing.Listings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder of cases holds an input beside the text that it must give. {@link Committed} says how to accept new texts. */
class DiagnosticCasesTest {
    private static final Path CASES = Path.of("src/test/cases");

    static List<String> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedText(String name) throws IOException {
        Path folder = CASES.resolve(name);
        String text = findings(folder).stream()
                .map(finding -> finding.render().replace(folder + File.separator, "") + "\n")
                .map(DiagnosticCasesTest::withoutCatalogueLines)
                .collect(joining("\n"));

        Committed.assertHolds(folder.resolve("expected.txt"), text);
    }

    private static List<Diagnostic> findings(Path folder) throws IOException {
        Path listing = folder.resolve("input.c");
        if (Files.exists(listing)) {
            return ImportedInit.read(SpecFile.of(listing), Listings.DCS, Optional.empty())
                    .diagnostics();
        }
        LoadResult result = new SpecLoader().load(SpecFile.of(folder.resolve("input.yaml")));
        if (result.hasErrors()) {
            assertThat(result.module()).isEmpty();
        }
        return result.diagnostics();
    }

    @ParameterizedTest
    @EnumSource
    void everyCodeHasACase(Code code) throws IOException {
        Path expected = CASES.resolve(code.toString()).resolve("expected.txt");

        assertWithMessage("%s exists", expected).that(Files.exists(expected)).isTrue();
        assertThat(Files.readString(expected)).contains(code.severity() + " [" + code + "]");
    }

    /** The catalogue's lines move whenever its files are edited. What they hold is still compared. */
    private static String withoutCatalogueLines(String finding) {
        return finding.replaceAll(
                "(catalogue/\\S+\\.yaml):\\d+(:.*\n) *\\d+ \\|(.*\n) *\\|", "$1:LINE$2  LINE |$3       |");
    }
}
