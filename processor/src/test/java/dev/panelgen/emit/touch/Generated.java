package dev.panelgen.emit.touch;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.SpecLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** A 240 x 320 DCS module for each touch chip, generated and compiled once. */
final class Generated {
    static final Map<String, String> TOUCH_KEYS = Map.of(
            "FT5x06", "controller: FT5x06",
            "ILI2130", "controller: ILI2130",
            "GT911", "controller: GT911, range: [1024, 600]",
            "HIGH", "controller: GT911, address: 0x14",
            "TURNED", "controller: FT5x06, swap: true, mirror-x: true, points: 2",
            "FLIPPED", "controller: FT5x06, mirror-y: true",
            "TWO", "controller: TWO-POINT",
            "SLOTS", "controller: SLOTS",
            "ODD", "controller: ODD-TOUCH");

    private static final ClassLoader CLASSES = load();

    private Generated() {}

    static Class<?> type(String name) {
        try {
            return CLASSES.loadClass("demo." + name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static ClassLoader load() {
        DriverSet set = new DriverSet();
        new TreeMap<>(TOUCH_KEYS).forEach((name, key) -> add(set, "With" + name, key));
        Compilation compilation = Compiler.javac()
                .withOptions("-proc:none", "-Xlint:all,-path", "-Xdoclint:all", "-Xdoclint:-missing/private")
                .compile(set.files().stream()
                        .map(file -> JavaFileObjects.forSourceString(
                                file.path().replace(".java", "").replace('/', '.'), file.content()))
                        .toList());
        CompilationSubject.assertThat(compilation).succeededWithoutWarnings();
        return new ClassLoader(Generated.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                JavaFileObject file = compilation
                        .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                        .orElseThrow(() -> new ClassNotFoundException(name));
                try (InputStream in = file.openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    private static void add(DriverSet set, String module, String touchKey) {
        try {
            Path spec =
                    Path.of(Generated.class.getResource("SLOTS.yaml").toURI()).resolveSibling(module + ".yaml");
            Files.writeString(spec, """
                    format: 1
                    module: %s
                    controller: ILI9341V
                    panel: { width: 240, height: 320 }
                    touch: { %s }
                    init:
                      steps: [SLPOUT, wait: 120 ms, COLMOD: [0x55], DISPON]
                    """.formatted(module, touchKey));
            LoadResult result = new SpecLoader().load(SpecFile.of(spec));
            set.add(result.module().orElseThrow(() -> new AssertionError(result.diagnostics())), "demo", "");
        } catch (IOException | URISyntaxException | GenerationException e) {
            throw new AssertionError(e);
        }
    }
}
