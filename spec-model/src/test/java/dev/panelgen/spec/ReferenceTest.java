package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.spec.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    @Test
    void theSpecReferenceIsTheReadersDefinitions() throws IOException {
        Committed.assertHolds(Committed.ROOT.resolve("docs/spec-reference.md"), ReferenceWriter.write());
    }

    @Test
    void theListOfDiagnosticsHasEveryCodeWithItsSeverity() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\| (\\w+) \\| \\S.*\\|$")
                .matcher(Files.readString(Committed.ROOT.resolve("docs/diagnostics.md")))
                .results()
                .map(row -> row.group(1) + " " + row.group(2))
                .toList();

        assertThat(listed)
                .containsExactlyElementsIn(Arrays.stream(Code.values())
                        .map(code -> code + " " + code.severity())
                        .toList());
    }
}
