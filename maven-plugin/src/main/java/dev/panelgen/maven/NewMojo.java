package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.starter.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a short, commented spec for a new module, which validates and simulates as it is. */
@Mojo(name = "new", requiresProject = false, threadSafe = true)
public final class NewMojo extends ControllerMojo {
    private static final String DEFAULT_NAME = "MY_MODULE";

    /** The new module's part number, which also names the file. */
    @Parameter(property = "panelgen.module", defaultValue = DEFAULT_NAME)
    String module = DEFAULT_NAME;

    @Override
    void run() throws GenerationException, IOException {
        Controller chip = displayController();
        // Maven lets the POM win over the command line, but there the POM spoke to another goal.
        String name = session.getUserProperties()
                .getProperty("panelgen.module", module)
                .strip();
        Path folder =
                chosenFolder(outputDirectory).orElse(baseDirectory().resolve(hasProject() ? "src/main/panelgen" : ""));
        String reference = controllerName();
        if (Catalogue.controller(reference).isEmpty()) {
            if (!SpecFile.isSpecName(reference)) {
                throw new GenerationException(
                        Failure.BAD_PARAMETER,
                        "a spec cannot refer to '" + reference + "'. Rename it to end in .yaml.");
            }
            reference = folder.toAbsolutePath()
                    .normalize()
                    .relativize(
                            baseDirectory().resolve(reference).toAbsolutePath().normalize())
                    .toString()
                    .replace('\\', '/');
        }
        Path spec = write(folder, name, chip, reference);
        print("Wrote " + spec + ". See its picture with the goal 'simulate' and -Dpanelgen.module=" + spec);
    }

    static Path write(Path folder, String name, Controller chip, String reference)
            throws GenerationException, IOException {
        if (!name.matches("[A-Za-z0-9][\\w .+-]{0,63}") || SpecFile.isSpecName(name)) {
            throw new GenerationException(
                    Failure.BAD_PARAMETER,
                    "module is '" + name
                            + "'. Here it is the new module's part number, such as AB240-X: up to 64 letters, digits, spaces and . _ + -, with no folder and no .yaml.");
        }
        if (JavaNames.part(name).equalsIgnoreCase(JavaNames.part(chip.part().name()))) {
            throw new GenerationException(
                    Failure.BAD_PARAMETER,
                    "module is '" + name
                            + "', and its class would clash with the controller's. Give the module's own part number.");
        }
        Path spec = folder.resolve(name + ".yaml");
        if (Files.exists(spec, LinkOption.NOFOLLOW_LINKS)) {
            throw new GenerationException(
                    Failure.FILE_CLASH,
                    spec
                            + " exists, and is left as it is. Give another -Dpanelgen.module or -Dpanelgen.outputDirectory.");
        }
        OutputFile.write(folder.resolve(Starter.SCHEMA), Starter.schema());
        OutputFile.write(spec, Starter.write(name, chip, reference));
        return spec;
    }
}
