package dev.panelgen.emit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelgen.emit.devicetree.DeviceTree;
import dev.panelgen.emit.html.ModulePage;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.model.ModuleSpec;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** All that the emitters make of a module. */
final class Outputs {
    static final DriverOptions OPTIONS = new DriverOptions("demo", Optional.empty());

    private Outputs() {}

    /** The driver, the checker, the page, and the device tree or its refusal, by file name. */
    static Map<String, String> of(ModuleSpec module) {
        Map<String, String> files = new TreeMap<>();
        Drivers.emit(module, OPTIONS).forEach(file -> files.put(file.path(), file.content()));
        GeneratedFile page = ModulePage.of(module);
        files.put(page.path(), page.content());
        try {
            DeviceTree.of(module).files().forEach((name, bytes) -> files.put(name, new String(bytes, ISO_8859_1)));
        } catch (GenerationException refusal) {
            files.put("no device tree", refusal.getMessage());
        }
        return files;
    }
}
