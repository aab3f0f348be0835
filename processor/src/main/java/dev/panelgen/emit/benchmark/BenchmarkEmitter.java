package dev.panelgen.emit.benchmark;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;

/** Chooses the benchmarks for a module's protocol and its touch sensor. */
public final class BenchmarkEmitter {
    private BenchmarkEmitter() {}

    /** {@return the harness of a module, whose driver must be in the same package} */
    public static GeneratedFile emit(ModuleSpec module, String packageName) {
        Harness harness = new Harness(module, packageName);
        Family family;
        if (module instanceof DcsModule dcs) {
            family = new DcsBenchmarks(dcs, harness);
        } else if (module instanceof EveModule eve) {
            family = new EveBenchmarks(eve, harness);
        } else {
            family = new RgbBenchmarks((RgbModule) module, harness);
        }
        family.addBenchmarks();
        module.datasheet().touch().ifPresent(touch -> TouchBenchmarks.add(touch, harness, family));
        return JavaFiles.of(packageName, harness.build(), module.datasheet().part());
    }
}
