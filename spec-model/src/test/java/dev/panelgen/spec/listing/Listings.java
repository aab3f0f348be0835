package dev.panelgen.spec.listing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.Specs;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.Controller;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Imports listings that are held in memory. */
public final class Listings {
    public static final Controller DCS = controller("ILI9341V");
    static final Controller EVE = controller("BT815");

    private Listings() {}

    static ImportedInit read(String listing) {
        return read(listing, DCS, Optional.empty());
    }

    static ImportedInit read(String listing, Controller controller, Optional<Duration> unit) {
        try {
            return ImportedInit.read(Specs.file("init.c", listing.getBytes(StandardCharsets.UTF_8)), controller, unit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the steps on one line, with a question mark for each gap. There must be no error. */
    static String steps(ImportedInit imported) {
        assertWithMessage("errors")
                .that(imported.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::render)
                        .toList())
                .isEmpty();
        return imported.yaml()
                .orElseThrow()
                .lines()
                .filter(line -> line.startsWith("    - ") || line.startsWith("    # "))
                .map(line -> line.startsWith("    #")
                        ? "?"
                        : line.substring(6).replace(": []", "").replaceAll("0x|[:,\\[\\]]", ""))
                .collect(joining("; "));
    }

    /** Returns each finding as its line and its code. */
    static List<String> findings(ImportedInit imported) {
        return imported.diagnostics().stream()
                .map(finding -> finding.position().orElseThrow().line() + " " + finding.code())
                .toList();
    }

    private static Controller controller(String name) {
        return new SpecLoader().loadController(name, Path.of("")).controller().orElseThrow();
    }
}
