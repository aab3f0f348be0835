package dev.panelgen.emit;

import dev.panelgen.emit.dcs.ControllerEmitter;
import dev.panelgen.emit.dcs.DriverEmitter;
import dev.panelgen.emit.eve.EveEmitter;
import dev.panelgen.emit.rgb.RgbDriverEmitter;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.emit.touch.ChipEmitter;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;
import java.util.ArrayList;
import java.util.List;

/** Chooses the emitters for a module's protocol. */
public final class Drivers {
    private Drivers() {}

    /**
     * {@return the driver's file, then its controller's, its touch chip's and its timing checker's} Modules that share a controller and a package give the same
     * file for it, and the caller drops the repeats.
     */
    public static List<GeneratedFile> emit(ModuleSpec module, DriverOptions options) {
        List<GeneratedFile> files = new ArrayList<>(display(module, options));
        module.datasheet()
                .touch()
                .ifPresent(touch -> files.add(ChipEmitter.emit(touch.controller(), options.packageName())));
        files.add(CheckerEmitter.emit(module, options.packageName()));
        return List.copyOf(files);
    }

    private static List<GeneratedFile> display(ModuleSpec module, DriverOptions options) {
        if (module instanceof DcsModule dcs) {
            return List.of(
                    DriverEmitter.emit(dcs, options), ControllerEmitter.emit(dcs.controller(), options.packageName()));
        }
        if (module instanceof EveModule eve) {
            return EveEmitter.emit(eve, options);
        }
        if (module instanceof RgbModule rgb) {
            return List.of(RgbDriverEmitter.emit(rgb, options));
        }
        throw new AssertionError("no emitter for " + module.getClass());
    }
}
