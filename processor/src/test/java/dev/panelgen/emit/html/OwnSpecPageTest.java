package dev.panelgen.emit.html;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.SpecLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnSpecPageTest {
    private static final String MARKUP = "</svg><script>alert(\"\u6db2\u6676\")</script> &amp; 'x' --> %s";

    private static final String MINIMAL = """
            format: 1
            module: TINY
            controller: ILI9341V
            panel: { width: 240, height: 320 }
            init:
              steps:
                - SLPOUT
                - wait: 120 ms
                - COLMOD: [0x55]
                - DISPON
            """;

    @TempDir
    Path folder;

    @Test
    void aMinimalModuleHasNoEmptySection() throws IOException {
        Document page = Jsoup.parse(page(MINIMAL).content());
        assertThat(page.select("h2").eachText()).containsAtLeast("Summary", "Wiring", "Init", "Commands");
        assertThat(page.select("h2").eachText()).containsNoneOf("Pinout", "Electrical", "Touch", "Registers");
        assertThat(page.select("#wiring").text()).contains("no connectors");
    }

    @Test
    void drawsOnlyWhatTheTableLimits() throws IOException {
        Document page = Jsoup.parse(page(MINIMAL + """
                timing:
                  own:
                    limits:
                      tA: { is: spi.data-setup, min: 31, unit: ns }
                      tB: { min: 5, unit: ns }
                """).content());
        assertThat(page.selectFirst("svg").select(".arrow").eachText()).containsExactly("tA \u2265 31 ns");
        assertThat(page.selectFirst("svg").select(".name").eachText()).containsExactly("CS", "SCK", "MOSI");
    }

    @Test
    void markupInASpecStaysText() throws IOException {
        String quoted = "'" + MARKUP.replace("'", "''") + "'";
        GeneratedFile file = page(MINIMAL.replace("TINY", "'../<b>\"A'") + """
                    - wait: 1 ms
                      note: TEXT
                vendor: TEXT
                description: TEXT
                notes: [TEXT]
                timing:
                  own:
                    title: TEXT
                    section: TEXT
                    limits:
                      '<script>"\u65f6\u949f': { is: spi.data-setup, min: 31, unit: ns, item: TEXT, note: TEXT }
                errata:
                  odd: { section: "1", printed: TEXT, used: TEXT, why: TEXT }
                """.replace("TEXT", quoted));
        Document page = Jsoup.parse(file.content());
        assertThat(file.path()).isEqualTo("_b_A.html");
        assertThat(page.select("script")).isEmpty();
        assertThat(page.title()).isEqualTo("../<b>\"A");
        assertThat(page.selectFirst("svg tspan").text()).isEqualTo("<script>\"\u65f6\u949f");
        for (String place :
                new String[] {"header p", "#summary li", "#timing h3", "#timing td", "#init p", "#errata dd"}) {
            assertWithMessage(place).that(page.select(place).eachText()).contains(MARKUP);
        }
    }

    @Test
    void markupInAnAttributeStaysText() {
        Document page = Jsoup.parse(Html.open("p").with("title", MARKUP).of().toString());
        assertThat(page.selectFirst("p").attr("title")).isEqualTo(MARKUP);
    }

    private GeneratedFile page(String yaml) throws IOException {
        LoadResult result = new SpecLoader().load(SpecFile.of(Files.writeString(folder.resolve("own.yaml"), yaml)));
        assertWithMessage("%s", result.diagnostics()).that(result.hasErrors()).isFalse();
        return ModulePage.of(result.module().orElseThrow());
    }
}
