package dev.panelgen.maven;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Works out what a source folder should hold. A goal then writes that, or compares. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SourcesMojo extends SpecMojo {
    /** The package of the generated classes. */
    @Parameter(property = "panelgen.packageName", defaultValue = "panelgen.drivers")
    String packageName;

    /** The source folder of the generated classes. The default is <code>target/generated-sources/panelgen</code>. */
    @Parameter(property = "panelgen.outputDirectory")
    @Nullable
    File outputDirectory;

    @Inject
    BuildContext buildContext;

    abstract List<GeneratedFile> filesOf(List<ModuleSpec> found) throws GenerationException, IOException;

    abstract Owner owner(List<ModuleSpec> found);

    abstract void settle(OutputFolder folder, List<Change> changes) throws GenerationException, IOException;

    @Override
    final void prepare() {
        if (hasProject()) {
            project.addCompileSourceRoot(sourceRoot().toString());
        }
    }

    @Override
    final void run() throws GenerationException, IOException {
        Specs specs = allSpecs();
        if (specs.isEmpty()) {
            return;
        }
        List<ModuleSpec> found = specs.modules(PanelgenMojo::print);
        List<GeneratedFile> files = filesOf(found);
        requireNoClashInThisBuild(files);
        OutputFolder folder = OutputFolder.read(sourceRoot(), owner(found), files);
        settle(folder, folder.changes());
    }

    final void write(OutputFolder folder, List<Change> changes) throws GenerationException, IOException {
        folder.apply(changes);
        for (Change change : changes) {
            buildContext.refresh(sourceRoot().resolve(change.path()).toFile());
            getLog().info((change.wanted().isPresent() ? "Wrote " : "Removed ") + change.path());
        }
        getLog().info("Up to date: " + sourceRoot());
    }

    final Path sourceRoot() {
        return outputDirectory == null
                ? buildDirectory().resolve("generated-sources/panelgen")
                : resolve(outputDirectory);
    }

    /** Two executions that disagree about a file would overwrite each other in every build. */
    private void requireNoClashInThisBuild(List<GeneratedFile> files) throws GenerationException {
        Map<String, Object> context =
                session.getPluginContext(execution.getMojoDescriptor().getPluginDescriptor(), project);
        Claim mine = new Claim(sourceRoot(), execution.getExecutionId(), files);
        context.put("panelgen.claim." + execution.getGoal() + "." + mine.executionId(), mine);
        DriverSet together = new DriverSet();
        for (Object value : context.values()) {
            if (value instanceof Claim claim && claim.folder().equals(mine.folder())) {
                together.add(claim.files(), "execution '" + claim.executionId() + "'");
            }
        }
    }

    private record Claim(Path folder, String executionId, List<GeneratedFile> files) {}
}
