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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any valid spec compiles cleanly and sends its init. {@code -Dpanelgen.randomSpecs=200} makes a longer search, and {@code -Dpanelgen.firstSeed=1000} another. */
class RandomSpecsTest {
    private static final int SPECS = Integer.getInteger("panelgen.randomSpecs", 6);
    private static final int FIRST_SEED = Integer.getInteger("panelgen.firstSeed", 0);

    @TempDir
    Path folder;

    @Test
    void compileCleanlyAndSendTheirInitExactly() throws IOException, ReflectiveOperationException {
        List<RandomSpec> specs = IntStream.range(FIRST_SEED, FIRST_SEED + SPECS)
                .mapToObj(RandomSpec::new)
                .toList();
        List<GeneratedFile> files = new ArrayList<>();
        for (RandomSpec spec : specs) {
            Files.writeString(folder.resolve(spec.name + "Chip.yaml"), spec.controller);
            Files.writeString(folder.resolve(spec.name + ".yaml"), spec.module);
            files.addAll(DriversTest.emit(spec.name + ".yaml", folder, Outputs.OPTIONS));
        }
        Outputs.assertCompileTo(folder, files);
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
