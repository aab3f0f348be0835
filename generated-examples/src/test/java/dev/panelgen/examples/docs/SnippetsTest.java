package dev.panelgen.examples.docs;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compiles each block of the README and the docs that is fenced as Java. {@link Snippet} says what a block is given. */
class SnippetsTest {
    private static final Path ROOT = Path.of(System.getProperty("repository.root", ".."));

    @Test
    void everySnippetCompiles() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                snippets.addAll(Snippet.in(page.getFileName().toString(), Files.readString(page)));
            }
        }
        assertThat(snippets.size()).isAtLeast(25);
        assertThat(errors(snippets)).isEmpty();
    }

    @Test
    void aWrongSnippetIsNamedByPageAndLine() {
        String page = "# Title\n\n- Item\n  ```java\n  display.init();\n  display.frame();\n  ```\n";
        List<String> errors = errors(Snippet.in("dcs.md", page));
        assertThat(errors).hasSize(1);
        assertThat(errors.get(0)).startsWith("dcs.md:6: cannot find symbol");
    }

    private static List<String> errors(List<Snippet> snippets) {
        return Compiler.javac().withOptions("-proc:none").compile(snippets).errors().stream()
                .map(error -> error.getSource().getName() + ":" + error.getLineNumber() + ": "
                        + error.getMessage(Locale.ROOT))
                .toList();
    }
}
