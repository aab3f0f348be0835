package dev.panelgen.emit.devicetree;

import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What Linux needs to drive a module itself.
 *
 * @param files the contents by file name, the overlay first
 * @param warnings what the user must know before wiring the module
 */
public record DeviceTree(Map<String, byte[]> files, List<String> warnings) {
    /**
     * {@return the files for a module}
     *
     * @throws GenerationException if the kernel's driver cannot work with the module or its init
     */
    public static DeviceTree of(ModuleSpec module) throws GenerationException {
        Overlay overlay = new Overlay(module.datasheet());
        String name = overlay.fileName();
        Map<String, byte[]> beside;
        if (module instanceof DcsModule dcs) {
            beside = Map.of(name + ".bin", DcsOverlay.describe(dcs, overlay));
            TouchNode.onHeaderBus(module.datasheet(), overlay);
        } else if (module instanceof RgbModule rgb) {
            RgbOverlay.describe(rgb, overlay);
            // Not config.txt, which would replace the user's own if the output folder were the boot partition.
            beside = Map.of(name + ".config.txt", utf8(ConfigLines.of(rgb, overlay)));
        } else {
            EveOverlay.describe((EveModule) module, overlay);
            TouchNode.onHeaderBus(module.datasheet(), overlay);
            beside = Map.of();
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(name + ".dts", utf8(overlay.source()));
        files.putAll(beside);
        return new DeviceTree(Collections.unmodifiableMap(files), overlay.warnings());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
