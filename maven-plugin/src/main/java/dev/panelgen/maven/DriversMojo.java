package dev.panelgen.maven;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal about the drivers in a source folder. */
abstract class DriversMojo extends SourcesMojo {
    /** The drivers' default SPI clock for writing, such as <code>8 MHz</code>. The default is the fastest allowed. */
    @Parameter(property = "panelgen.spiClock")
    String spiClock = "";

    /** Lets that clock exceed its rating, and says why: <code>twc: works on our boards</code>. */
    @Parameter(property = "panelgen.waive")
    String waive = "";

    /** Puts <code>PART.init.txt</code> beside each driver: what it sends to its virtual module when it is opened. */
    @Parameter(property = "panelgen.initTranscripts", defaultValue = "false")
    boolean initTranscripts;

    /** Puts each driver's JMH harness beside it, as <code>generate-benchmarks</code> writes it. */
    @Parameter(property = "panelgen.benchmarks", defaultValue = "false")
    boolean benchmarks;

    @Override
    final List<GeneratedFile> filesOf(List<ModuleSpec> found) throws GenerationException, IOException {
        DriverSet drivers = new DriverSet();
        for (ModuleSpec spec : found) {
            drivers.add(spec, packageName, spiClock, waive);
        }
        if (initTranscripts && !found.isEmpty()) {
            CompiledDrivers compiled = CompiledDrivers.compile(drivers.files(), packageName);
            for (ModuleSpec spec : found) {
                drivers.add(Simulation.initTranscript(spec, compiled), spec.name());
            }
        }
        if (benchmarks) {
            for (ModuleSpec spec : found) {
                drivers.addBenchmark(spec, packageName);
            }
        }
        return drivers.files();
    }

    @Override
    final Owner owner(List<ModuleSpec> found) {
        return Owner.of(this, found);
    }
}
