package dev.panelgen.maven;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Generates a JMH harness for each module, and adds them to the project's sources. They compile against the drivers of
 * the same <code>packageName</code>, <code>panelgen-simulator</code> and JMH.
 */
@Mojo(
        name = "generate-benchmarks",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresProject = false,
        threadSafe = true)
public final class GenerateBenchmarksMojo extends SourcesMojo {
    @Override
    List<GeneratedFile> filesOf(List<ModuleSpec> found) throws GenerationException {
        DriverSet harnesses = new DriverSet();
        for (ModuleSpec spec : found) {
            harnesses.addBenchmark(spec, packageName);
        }
        return harnesses.files();
    }

    @Override
    Owner owner(List<ModuleSpec> found) {
        return Owner.of(this, found).ofBenchmarks();
    }

    @Override
    void settle(OutputFolder folder, List<Change> changes) throws GenerationException, IOException {
        write(folder, changes);
    }
}
