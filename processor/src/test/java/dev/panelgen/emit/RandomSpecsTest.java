package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.DcsWiring;
import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any valid spec compiles cleanly and sends its init. {@code -Dpanelgen.randomSpecs=200} makes a longer search. */
class RandomSpecsTest {
    private static final int SPECS = Integer.getInteger("panelgen.randomSpecs", 6);

    @TempDir
    Path folder;

    @Test
    void compileCleanlyAndSendTheirInitExactly() throws IOException, ReflectiveOperationException {
        List<RandomSpec> specs =
                IntStream.range(0, SPECS).mapToObj(RandomSpec::new).toList();
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-Xlint:all,-path", "-Werror", "-cp", System.getProperty("java.class.path")));
        Files.createDirectory(folder.resolve("demo"));
        for (RandomSpec spec : specs) {
            Files.writeString(folder.resolve(spec.name + "Chip.yaml"), spec.controller);
            Files.writeString(folder.resolve(spec.name + ".yaml"), spec.module);
            for (GeneratedFile file : DriversTest.emit(spec.name + ".yaml", folder, Outputs.OPTIONS)) {
                arguments.add(Files.writeString(folder.resolve(file.path()), file.content())
                        .toString());
            }
        }
        assertWithMessage("javac's exit code")
                .that(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isEqualTo(0);
        try (URLClassLoader drivers = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (RandomSpec spec : specs) {
                assertSends(spec, drivers.loadClass("demo." + spec.name));
            }
        }
    }

    private static void assertSends(RandomSpec spec, Class<?> driver) throws ReflectiveOperationException {
        var module = new VirtualDcsModule((DcsPanel) driver.getField("PANEL").get(null), HostInterface.SPI_4WIRE);
        Object wiring = driver.getMethod("spi4Wire", SpiBus.class, OutputPin.class, OutputPin.class)
                .invoke(null, module.spi(), module.dc(), module.reset());
        ((DcsWiring<?, ?>) wiring).open().close();
        List<Transcript.Command> seen = module.transcript().commands().stream()
                .filter(command -> command.opcode() >= RandomSpec.FIRST_OPCODE)
                .toList();
        assertWithMessage(spec.name).that(seen).hasSize(spec.sent.size());
        for (int i = 0; i < seen.size(); i++) {
            var step = assertWithMessage("%s, command %s", spec.name, i);
            RandomSpec.Sent wanted = spec.sent.get(i);
            step.that(seen.get(i).opcode()).isEqualTo(wanted.opcode());
            step.that(seen.get(i).parameters()).isEqualTo(wanted.bytes());
            if (i > 0) {
                step.that(seen.get(i).time().minus(seen.get(i - 1).time())).isAtLeast(wanted.after());
            }
        }
    }
}
