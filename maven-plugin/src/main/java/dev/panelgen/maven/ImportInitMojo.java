package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.listing.ImportedInit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Turns a vendor's init code in C into <code>init.yaml</code>, a block of named steps to paste into a spec. */
@Mojo(name = "import-init", requiresProject = false, threadSafe = true)
public final class ImportInitMojo extends ControllerMojo {
    /** The path of the listing: a C or C++ file, or text pasted from a datasheet. */
    @Parameter(property = "panelgen.source")
    @Nullable
    String source;

    /** The unit of delays whose function does not name one: <code>ms</code> or <code>us</code>. */
    @Parameter(property = "panelgen.delayUnit")
    @Nullable
    String delayUnit;

    @Override
    void run() throws GenerationException, IOException {
        Path listing = resolve(new File(required(source, "source", "the path of the vendor's C code")));
        if (Files.isDirectory(listing)) {
            throw new GenerationException(Failure.BAD_PARAMETER, "source " + listing + " is a folder. Give one file.");
        }
        ImportedInit imported = ImportedInit.read(SpecFile.of(listing), displayController(), unit());
        imported.diagnostics().forEach(finding -> print(finding.render()));
        String summary = Words.tally(imported.diagnostics()) + ", shown above.";
        String yaml = imported.yaml()
                .orElseThrow(() -> new GenerationException(Failure.INVALID_LISTING, summary + " Nothing was written."));
        Path file = chosenFolder(outputDirectory)
                .orElse(buildDirectory().resolve("panelgen"))
                .resolve("init.yaml");
        write(file, yaml);
        if (imported.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            throw new GenerationException(
                    Failure.INVALID_LISTING,
                    summary + " " + file
                            + " has the steps as they are printed, and a spec will refuse them until they are mended.");
        }
        print("Wrote " + file + (imported.diagnostics().isEmpty() ? "" : " with " + summary));
    }

    static void write(Path file, String yaml) throws GenerationException, IOException {
        if (Files.exists(file) && !OutputFile.read(file).startsWith(ImportedInit.FIRST_WORDS)) {
            throw new GenerationException(
                    Failure.FILE_CLASH,
                    file
                            + " is in the way, and panelgen did not write it. Move it, or give another -Dpanelgen.outputDirectory.");
        }
        OutputFile.write(file, yaml);
    }

    private Optional<Duration> unit() throws GenerationException {
        if (delayUnit == null) {
            return Optional.empty();
        }
        return switch (delayUnit.strip()) {
            case "ms" -> Optional.of(Duration.ofMillis(1));
            case "us", "\u00B5s", "\u03BCs" -> Optional.of(Duration.ofNanos(1_000));
            default ->
                throw new GenerationException(Failure.BAD_PARAMETER, "delayUnit is '" + delayUnit + "'. Use ms or us.");
        };
    }
}
