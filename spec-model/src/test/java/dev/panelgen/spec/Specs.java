package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Specs for tests, held in memory. */
public final class Specs {
    private Specs() {}

    public static LoadResult load(String yaml) {
        return load(yaml.getBytes(UTF_8));
    }

    public static LoadResult load(byte[] bytes) {
        return new SpecLoader().load(file("test.yaml", bytes));
    }

    public static SpecFile file(String name, byte[] bytes) {
        return new SpecFile() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public String fileName() {
                return name();
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes);
            }

            @Override
            public Optional<SpecFile> sibling(String relativePath) {
                return Optional.empty();
            }
        };
    }

    /** Loads a module that must have no error. */
    public static ModuleSpec module(String yaml) {
        LoadResult result = load(yaml);
        assertThat(result.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::render)
                        .toList())
                .isEmpty();
        return result.module().orElseThrow();
    }

    public static List<String> codes(String yaml) {
        return load(yaml).diagnostics().stream()
                .map(finding -> finding.code().toString())
                .toList();
    }

    /** Returns the text of a module or a controller of the catalogue. */
    public static String shipped(String name) {
        try (InputStream in = Catalogue.module(name)
                .or(() -> Catalogue.controller(name))
                .orElseThrow()
                .open()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a shipped spec with one piece replaced, which must be there. */
    public static String edited(String name, String from, String to) {
        String text = shipped(name);
        assertThat(text).contains(from);
        return text.replace(from, to);
    }
}
