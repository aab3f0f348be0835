package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Severity;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
    @ParameterizedTest
    @MethodSource("dev.panelgen.spec.Catalogue#modules")
    void moduleLoadsWithoutWarningsUnderItsFileName(String name) {
        LoadResult result = new SpecLoader().load(name, Path.of("."));

        assertThat(warningsAndErrors(result)).isEmpty();
        assertThat(result.module().orElseThrow().name()).isEqualTo(name);
    }

    @ParameterizedTest
    @MethodSource("dev.panelgen.spec.Catalogue#controllers")
    void controllerLoadsWithoutWarnings(String name) {
        assertThat(warningsAndErrors(new SpecLoader().load(name, Path.of(".")))).isEmpty();
    }

    @Test
    void misspeltNameGetsTheNearest() {
        LoadResult result = new SpecLoader().load("WF24LTYAJDNNO", Path.of("."));

        assertThat(result.hasErrors()).isTrue();
        assertThat(result.diagnostics().get(0).fix()).isEqualTo("did you mean 'WF24LTYAJDNN0'?");
    }

    private static List<String> warningsAndErrors(LoadResult result) {
        return result.diagnostics().stream()
                .filter(finding -> finding.code().severity() != Severity.NOTE)
                .map(Diagnostic::render)
                .toList();
    }
}
