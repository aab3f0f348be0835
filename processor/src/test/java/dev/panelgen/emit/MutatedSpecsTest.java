package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A damaged spec gives its outputs or an error. {@code -Dpanelgen.mutations=5000} makes a longer search. */
class MutatedSpecsTest {
    private static final int MUTATIONS = Integer.getInteger("panelgen.mutations", 15);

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
        "GT911, WF43HSIAEDNGB"
    })
    void givesOutputsOrAnError(String damaged, String module) throws IOException {
        String clean = ShippedSpecs.text(damaged);
        Files.writeString(folder.resolve(module + ".yaml"), ShippedSpecs.text(module));
        Files.writeString(folder.resolve("ST7789V.yaml"), ShippedSpecs.text("ST7789V"));
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Files.write(folder.resolve(damaged + ".yaml"), new SpecMutator(seed).mutate(clean));
            try {
                assertTimeoutPreemptively(Duration.ofMinutes(2), () -> check(module));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(damaged + " with seed " + seed, e);
            }
        }
    }

    private void check(String module) {
        LoadResult result = new SpecLoader().load(module + ".yaml", folder);
        assertWithMessage(result.diagnostics().toString())
                .that(result.module().map(Outputs::of).isPresent())
                .isEqualTo(!result.hasErrors());
    }
}
