package dev.panelgen.maven;

import dev.panelgen.diff.DiffRequest;
import dev.panelgen.diff.SpecDiff;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Shows what changes between two versions of a module: on the wire, in limits, pins and touch, and in the Java API. It
 * prints the report, and writes it as <code>diff.md</code> for a pull request.
 */
@Mojo(name = "diff", requiresProject = false, threadSafe = true)
public final class DiffMojo extends ReportMojo {
    /** The older side: a catalogue name, a path, or <code>git:REV</code>. The default is <code>git:HEAD</code>. */
    @Parameter(property = "panelgen.from")
    String from = "";

    /** The newer side, in the same forms. The default is <code>module</code> as it is now. */
    @Parameter(property = "panelgen.to")
    String to = "";

    @Override
    boolean runsOnce() {
        return super.runsOnce() || !request("").lacksModule();
    }

    @Override
    void run() throws GenerationException, IOException {
        DiffRequest request = request(Objects.requireNonNullElse(module, ""));
        if (request.lacksModule()) {
            request = request(nameOrPath(chosenModule()));
        }
        SpecDiff diff = request.compare(PanelgenMojo::print);
        print(diff.text());
        Path file = reportFolder(JavaNames.part(diff.moduleName())).resolve("diff.md");
        OutputFile.write(file, diff.markdown());
        print("\nFor a pull request: " + file);
    }

    private DiffRequest request(String spec) {
        return new DiffRequest(from.isBlank() ? "git:HEAD" : from.strip(), to.strip(), spec.strip(), baseDirectory());
    }

    private String nameOrPath(ModuleSpec spec) {
        String file = spec.datasheet().part().position().file().name();
        if (Catalogue.module(spec.name())
                .map(SpecFile::name)
                .filter(file::equals)
                .isPresent()) {
            return spec.name();
        }
        Path path = Path.of(file);
        return (path.startsWith(baseDirectory()) ? baseDirectory().relativize(path) : path).toString();
    }
}
