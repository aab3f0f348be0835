package dev.panelgen.maven;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that writes files about a module which are not sources. */
abstract class ReportMojo extends SpecMojo {
    /** Where the files go. The default is <code>target/panelgen/PART</code>. */
    @Parameter(property = "panelgen.outputDirectory")
    @Nullable
    File outputDirectory;

    final Path reportFolder(String part) {
        return chosenFolder(outputDirectory)
                .orElse(buildDirectory().resolve("panelgen").resolve(part));
    }
}
