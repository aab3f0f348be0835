package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.ControllerResult;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.TouchController;
import java.io.File;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that helps to write a module's spec, and so starts from a controller alone. */
abstract class ControllerMojo extends PanelgenMojo {
    /** The display controller: its name in the catalogue, or the path of its YAML file. */
    @Parameter(property = "panelgen.controller")
    @Nullable
    String controller;

    /**
     * Where the file goes. The default is <code>target/panelgen</code> for <code>import-init</code>; for <code>new
     * </code> it is <code>src/main/panelgen</code>, or with no project the working directory.
     */
    @Parameter(property = "panelgen.outputDirectory")
    @Nullable
    File outputDirectory;

    @Override
    final boolean runsOnce() {
        return true;
    }

    final String controllerName() throws GenerationException {
        return required(controller, "controller", "a name that the goal 'list' shows, or the path of a YAML file");
    }

    final Controller displayController() throws GenerationException {
        ControllerResult result = new SpecLoader().loadController(controllerName(), baseDirectory());
        result.diagnostics().forEach(finding -> print(finding.render()));
        Controller found = result.controller()
                .orElseThrow(() -> new GenerationException(
                        Failure.INVALID_SPEC, "the controller cannot be used, as shown above."));
        if (found instanceof TouchController) {
            throw new GenerationException(
                    Failure.BAD_PARAMETER,
                    found.part().name()
                            + " is a touch chip, not a display controller. Name the display's controller here, and add 'touch: { controller: "
                            + controllerName() + " }' to the module's spec.");
        }
        return found;
    }

    static String required(@Nullable String value, String parameter, String what) throws GenerationException {
        if (value == null || value.isBlank()) {
            throw new GenerationException(
                    Failure.BAD_PARAMETER, "-Dpanelgen." + parameter + "=... is missing. Give " + what + ".");
        }
        return value.strip();
    }
}
