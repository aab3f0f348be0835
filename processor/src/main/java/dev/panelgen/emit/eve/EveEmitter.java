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

    /** {@return the driver's file, then its controller's five} */
    public static List<GeneratedFile> emit(EveModule module, DriverOptions options) {
        EveController controller = module.controller();
        ChipNames names = new ChipNames(controller, options.packageName());
        Stream<GeneratedFile> shared = Stream.of(
                        ConstantsClass.of(controller, names),
                        OptionsClass.of(controller, names),
                        FrameClass.of(controller, names),
                        RegistersClass.of(controller, names),
                        ProtocolClass.of(controller, names))
                .map(type -> JavaFiles.of(options.packageName(), type, controller.part()));
        return Stream.concat(Stream.of(DriverClass.emit(module, names, options)), shared)
                .toList();
    }
}
