package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a module and its controller are saved, and wherever, the output is that of the clean files. */
class SavedFormsTest {
    private static final String MODULE = "ST7735S-128x160";

    @TempDir
    static Path root;

    private static Map<String, String> clean;

    @BeforeAll
    static void generateFromCleanFiles() throws IOException {
        clean = generate("clean", ".yaml", UTF_8, text -> text);
        assertThat(clean.get("demo/ST7735S.java")).contains("Saved beside the module");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void encodings(Charset charset, boolean marked) throws IOException {
        assertThat(generate(charset.name() + marked, ".yaml", charset, text -> marked ? "\uFEFF" + text : text))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n", " \t\n"})
    void lineEnds(String end) throws IOException {
        assertThat(generate("ends" + end.hashCode(), ".yaml", UTF_8, text -> text.replace("\n", end)))
                .isEqualTo(clean);
    }

    @Test
    void accentsApartFromTheirLetters() throws IOException {
        assertThat(generate("decomposed", ".yaml", UTF_8, text -> text.replace("é", "e\u0301")))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {".yml", ".YAML", ".Yml"})
    void extensionsChangeOnlyTheFileNameThatIsCited(String extension) throws IOException {
        Map<String, String> files = generate("extension" + extension.hashCode(), extension, UTF_8, text -> text);
        files.replaceAll((name, content) -> content.replace(extension, ".yaml"));
        assertThat(files).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"My Specs (2) #1 100%", "規格 Экран İı"})
    void folders(String folder) throws IOException {
        try {
            assertThat(generate(folder, ".yaml", UTF_8, text -> text)).isEqualTo(clean);
        } catch (InvalidPathException e) {
            abort("this locale cannot spell the folder's name");
        }
    }

    /** Turkish has a dotless i and a decimal comma, and Egyptian Arabic has digits of its own. */
    @ParameterizedTest
    @CsvSource({"tr-TR,WF24LTYAJDNN0", "tr-TR,WF43WTYBEDSG0", "tr-TR,WF43HSIAEDNGB", "ar-EG,WF24LTYAJDNN0"})
    void defaultLocales(String language, String module) {
        Locale before = Locale.getDefault();
        Map<String, String> foreign;
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            foreign = outputs(module, root);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(foreign).isEqualTo(outputs(module, root));
    }

    private static Map<String, String> generate(
            String folderName, String extension, Charset charset, UnaryOperator<String> editor) throws IOException {
        Path folder = Files.createDirectory(root.resolve(folderName));
        String controller = ShippedSpecs.text("ST7735S")
                .replaceFirst("description: .*", "description: |\n  Saved beside the module,\n  10 µs 华 café.");
        Files.writeString(folder.resolve("ST7735S" + extension), editor.apply(controller), charset);
        Files.writeString(folder.resolve(MODULE + extension), editor.apply(ShippedSpecs.text(MODULE)), charset);
        return outputs(MODULE + extension, folder);
    }

    private static Map<String, String> outputs(String module, Path folder) {
        LoadResult result = new SpecLoader().load(module, folder);
        return Outputs.of(result.module().orElseThrow(() -> new AssertionError(result.diagnostics())));
    }
}
