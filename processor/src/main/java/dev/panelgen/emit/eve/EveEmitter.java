package dev.panelgen.emit.eve;

import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveModule;
import java.util.List;
import java.util.stream.Stream;

/** Writes all that an EVE module needs. */
public final class EveEmitter {
    private EveEmitter() {}

    /** {@return the driver's file} */
    public static GeneratedFile driver(EveModule module, DriverOptions options) {
        return DriverClass.emit(module, new ChipNames(module.controller(), options.packageName()), options);
    }

    /** {@return the controller's five files} */
    public static List<GeneratedFile> controller(EveController controller, String packageName) {
        ChipNames names = new ChipNames(controller, packageName);
        return Stream.of(
                        ConstantsClass.of(controller, names),
                        OptionsClass.of(controller, names),
                        FrameClass.of(controller, names),
                        RegistersClass.of(controller, names),
                        ProtocolClass.of(controller, names))
                .map(type -> JavaFiles.of(packageName, type, controller.part()))
                .toList();
    }
}
