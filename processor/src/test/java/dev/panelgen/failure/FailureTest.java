package dev.panelgen.failure;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FailureTest {
    @Test
    void theListOfDiagnosticsHasEveryCodeAndNoOther() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("repository.root"), "docs/diagnostics.md"));
        String section = page.split("## Goals and the processor", -1)[1].split("\n## ", -1)[0];

        assertThat(Pattern.compile("(?m)^\\| `(.+?)` \\| \\S")
                        .matcher(section)
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyElementsIn(
                        Arrays.stream(Failure.values()).map(Failure::toString).toList());
    }
}
