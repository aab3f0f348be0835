package dev.panelgen.maven;

import dev.panelgen.failure.GenerationException;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Generates a driver for each named module and for each module under <code>src/main/panelgen</code>, and adds them to
 * the project's sources. Writes only what changed, and nothing if a spec has an error.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, requiresProject = false, threadSafe = true)
public final class GenerateMojo extends DriversMojo {
    @Override
    void settle(OutputFolder folder, List<Change> changes) throws GenerationException, IOException {
        write(folder, changes);
    }
}
