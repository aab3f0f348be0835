package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A damaged spec gives an error, or outputs that compile. {@code -Dpanelgen.mutations=5000 -Dpanelgen.compiled=100} makes
 * a longer search, and {@code -Dpanelgen.firstSeed=1000} another.
 */
class MutatedSpecsTest {
    private static final int MUTATIONS = Integer.getInteger("panelgen.mutations", 15);
    private static final int FIRST_SEED = Integer.getInteger("panelgen.firstSeed", 0);
    /** Compiling is slow, so only this many of each spec's drivers are, and only those whose code is new. */
    private static final int COMPILED = Integer.getInteger("panelgen.compiled", 1);

    private final Set<String> seen = new HashSet<>();
    private int compiled;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "WF24LTYAJDNN0, WF24LTYAJDNN0",
        "WF43WTYBEDSG0, WF43WTYBEDSG0",
        "WF43HSIAEDNGB, WF43HSIAEDNGB",
        "ILI9341V, WF24LTYAJDNN0",
        "MIPI-DCS, ST7789V-135x240",
        "BT815, WF43WTYBEDSG0",
        "FT5x06, WF43HSIAEDNGB",
        "GT911, WF43HSIAEDNGB",
        "ILI2130, WF43WTYBEDSG0"
    })
    void givesOutputsOrAnError(String damaged, String module) throws IOException {
        String clean = ShippedSpecs.text(damaged);
        // No module of the catalogue has the GT911.
        String text = ShippedSpecs.text(module);
        Files.writeString(
                folder.resolve(module + ".yaml"),
                damaged.equals("GT911")
                        ? text.replace("controller: FT5x06\n  address: 0x38", "controller: GT911")
                        : text);
        Files.writeString(folder.resolve("ST7789V.yaml"), ShippedSpecs.text("ST7789V"));
        Drivers.emit(Outputs.load(module + ".yaml", folder), Outputs.OPTIONS).forEach(this::isNew);
        for (int seed = FIRST_SEED;
                seed < FIRST_SEED + (compiled == 0 ? Math.max(MUTATIONS, 500) : MUTATIONS);
                seed++) {
            Files.write(folder.resolve(damaged + ".yaml"), new SpecMutator(seed).mutate(clean));
            try {
                assertTimeoutPreemptively(Duration.ofMinutes(2), () -> check(module));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(damaged + " with seed " + seed, e);
            }
        }
        assertWithMessage("mutations of %s that reached the compiler", damaged)
                .that(compiled)
                .isGreaterThan(0);
    }

    private void check(String module) throws IOException {
        LoadResult result = new SpecLoader().load(module + ".yaml", folder);
        assertWithMessage(result.diagnostics().toString())
                .that(result.module().map(Outputs::of).isPresent())
                .isEqualTo(!result.hasErrors());
        if (result.module().isPresent() && compiled < COMPILED) {
            List<GeneratedFile> files = Drivers.emit(result.module().get(), Outputs.OPTIONS);
            if (!files.stream().filter(this::isNew).toList().isEmpty()) {
                Outputs.assertCompileTo(folder.resolve("driver" + compiled++), files);
            }
        }
    }

    private boolean isNew(GeneratedFile file) {
        return seen.add(file.content().replaceAll("(?s)/\\*.*?\\*/|//[^\n]*|\\s", ""));
    }
}
