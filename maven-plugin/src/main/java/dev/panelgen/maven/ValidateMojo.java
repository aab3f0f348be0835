package dev.panelgen.maven;

import dev.panelgen.failure.GenerationException;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Checks <code>module</code>, or without it all of the project's specs, and prints every finding with its position and
 * source line. An error fails the build.
 */
@Mojo(name = "validate", defaultPhase = LifecyclePhase.VALIDATE, requiresProject = false, threadSafe = true)
public final class ValidateMojo extends SpecMojo {
    @Override
    void run() throws GenerationException, IOException {
        Specs specs = chosenSpecs();
        if (!specs.isEmpty()) {
            getLog().info("Valid, with " + specs.report(PanelgenMojo::print));
        }
    }
}
