package dev.panelgen.diff;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.spec.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Edited copies of the catalogue's specs. */
final class Edits {
    static final String DCS = "WF24LTYAJDNN0";
    static final String EVE = "WF50FSYBGDSGA";
    static final String RGB = "WF43HSIAEDNGB";

    private Edits() {}

    /** Takes pairs of a text that must be there and its replacement. */
    static String edited(String name, String... pairs) throws IOException {
        String text;
        try (InputStream in = Catalogue.module(name)
                .or(() -> Catalogue.controller(name))
                .orElseThrow()
                .open()) {
            text = new String(in.readAllBytes(), UTF_8);
        }
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).contains(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return text;
    }

    static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
