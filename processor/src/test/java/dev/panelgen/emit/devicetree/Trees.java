package dev.panelgen.emit.devicetree;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Emits overlays into a folder and puts them through the device-tree tools. Without those, a test is skipped. */
record Trees(Path folder) {
    DeviceTree of(String module) throws GenerationException {
        LoadResult result = new SpecLoader().load(module, folder);
        return DeviceTree.of(result.module().orElseThrow(() -> new AssertionError(result.diagnostics())));
    }

    DeviceTree ofSpec(String yaml) throws IOException, GenerationException {
        Files.writeString(folder.resolve("own.yaml"), "format: 1\n" + yaml);
        return of("own.yaml");
    }

    /** Compiles the overlay, which must give no warning, and applies it to a small base tree. */
    void apply(DeviceTree tree) throws IOException, InterruptedException {
        Files.write(
                folder.resolve("overlay.dts"), tree.files().values().iterator().next());
        try (InputStream base = Trees.class.getResourceAsStream("base.dts")) {
            Files.copy(base, folder.resolve("base.dts"), StandardCopyOption.REPLACE_EXISTING);
        }
        assertWithMessage("dtc's warnings")
                .that(run("dtc", "-@", "-o", "overlay.dtbo", "overlay.dts"))
                .isEmpty();
        run("dtc", "-@", "-o", "base.dtb", "base.dts");
        run("fdtoverlay", "-i", "base.dtb", "-o", "merged.dtb", "overlay.dtbo");
    }

    /** The values in the merged tree, with a bar between them. A flag is empty, and an absent property a dash. */
    String get(String node, String... properties) throws IOException, InterruptedException {
        String[] values = new String[properties.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = run("fdtget", "--default=-", "merged.dtb", node, properties[i]);
        }
        return String.join("|", values);
    }

    String run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
        return output;
    }
}
