package dev.panelgen.maven;

import dev.panelgen.emit.devicetree.DeviceTree;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Writes what Linux needs to drive a module itself: the overlay <code>PART.dts</code>; for a DCS module the
 * panel-mipi-dbi firmware <code>PART.bin</code>; for an RGB panel the Raspberry Pi lines <code>PART.config.txt</code>.
 */
@Mojo(name = "device-tree", requiresProject = false, threadSafe = true)
public final class DeviceTreeMojo extends ReportMojo {
    @Override
    void run() throws GenerationException, IOException {
        ModuleSpec spec = chosenModule();
        DeviceTree tree = DeviceTree.of(spec);
        Path folder = reportFolder(JavaNames.part(spec.name()));
        print(spec.name() + " for Linux. The overlay's first comment has the wiring and how to install it.");
        for (Map.Entry<String, byte[]> file : tree.files().entrySet()) {
            Path path = folder.resolve(file.getKey());
            OutputFile.write(path, file.getValue());
            print("  " + path);
        }
        tree.warnings().forEach(warning -> print("warning: " + warning));
    }
}
