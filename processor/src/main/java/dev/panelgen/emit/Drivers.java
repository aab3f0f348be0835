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
        return emit(module, options, new ControllerFiles());
    }

    /** {@return the same files, with those of a controller taken from {@code shared} if it has been emitted before} */
    public static List<GeneratedFile> emit(ModuleSpec module, DriverOptions options, ControllerFiles shared) {
        String packageName = options.packageName();
        List<GeneratedFile> files = new ArrayList<>();
        if (module instanceof DcsModule dcs) {
            files.add(DriverEmitter.emit(dcs, options));
            files.addAll(shared.of(
                    dcs.controller(),
                    packageName,
                    () -> List.of(ControllerEmitter.emit(dcs.controller(), packageName))));
        } else if (module instanceof EveModule eve) {
            files.add(EveEmitter.driver(eve, options));
            files.addAll(shared.of(
                    eve.controller(), packageName, () -> EveEmitter.controller(eve.controller(), packageName)));
        } else {
            files.add(RgbDriverEmitter.emit((RgbModule) module, options));
        }
        module.datasheet()
                .touch()
                .map(touch -> touch.controller())
                .ifPresent(chip ->
                        files.addAll(shared.of(chip, packageName, () -> List.of(ChipEmitter.emit(chip, packageName)))));
        files.add(CheckerEmitter.emit(module, packageName));
        return List.copyOf(files);
    }
}
