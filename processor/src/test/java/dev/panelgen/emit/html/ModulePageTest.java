package dev.panelgen.emit.html;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Table;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModulePageTest {
    private static final Map<String, ModuleSpec> MODULES = new HashMap<>();

    static List<String> catalogue() {
        return Catalogue.modules();
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void holdsEveryPinRowCommandAndErratum(String name) {
        ModuleSpec module = module(name);
        Document page = page(name);
        assertThat(rows(page, "#pinout"))
                .hasSize(module.datasheet().connectors().stream()
                        .mapToInt(connector -> connector.pins().size())
                        .sum());
        module.datasheet().connectors().stream()
                .flatMap(connector -> connector.pins().stream())
                .forEach(pin -> assertThat(rows(page, "#pinout").stream()
                                .map(row -> row.subList(0, 2))
                                .toList())
                        .contains(List.of(Integer.toString(pin.number()), pin.name())));

        List<Table> tables = Parts.tables(module);
        List<Element> limits = page.select("tr:has(td[data-heading=Symbol])");
        assertThat(limits.stream()
                        .map(row -> List.of(cell(row, "Symbol"), cell(row, "Min"), cell(row, "Typ"), cell(row, "Max")))
                        .toList())
                .isEqualTo(tables.stream()
                        .flatMap(table -> table.rows().stream())
                        .map(row -> List.of(row.symbol(), printed(row.min()), printed(row.typ()), printed(row.max())))
                        .toList());
        tables.forEach(table -> assertThat(page.select(".source").eachText())
                .contains(table.source().toString()));

        List<String> entries = page.select("summary b").eachText();
        if (module instanceof DcsModule dcs) {
            dcs.controller().commands().forEach(command -> assertThat(entries).contains(command.name()));
            assertThat(rows(page, "#init")).hasSize(dcs.init().size());
        } else if (module instanceof EveModule eve) {
            eve.controller().registers().forEach(register -> assertThat(entries).contains(register.name()));
            eve.controller()
                    .words()
                    .forEach(word -> assertThat(entries).contains(word.heading().name()));
            eve.controller()
                    .commands()
                    .forEach(each -> assertThat(entries).contains(each.heading().name()));
        }
        Parts.of(module).stream()
                .flatMap(part -> part.errata().stream())
                .forEach(erratum -> assertThat(page.select("#errata dd").eachText())
                        .containsAtLeast(
                                erratum.printed().strip(),
                                erratum.used().strip(),
                                erratum.why().strip()));
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void isValidSelfContainedAndRepeatable(String name) {
        String html = ModulePage.of(module(name)).content();
        Parser parser = Parser.htmlParser().setTrackErrors(5);
        Document page = Jsoup.parse(html, "", parser);
        assertThat(parser.getErrors()).isEmpty();
        assertThat(page.select("script, link, [src]")).isEmpty();
        assertThat(html).doesNotContainMatch("url\\(|@import|Optional\\[|\\[[a-z]+=[^A-Z]");
        page.select("[href]")
                .forEach(link -> assertThat(page.select(link.attr("href"))).hasSize(1));
        assertThat(ModulePage.of(load(name)).content()).isEqualTo(html);
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void keepsLabelsApart(String name) {
        for (Element svg : page(name).select("svg")) {
            List<Rectangle> boxes = svg.select(".arrow rect").stream()
                    .map(box -> new Rectangle(
                            number(box, "x"), number(box, "y"), number(box, "width"), number(box, "height")))
                    .toList();
            boxes.forEach(box ->
                    assertThat(boxes.stream().filter(box::intersects).count()).isEqualTo(1));
        }
    }

    @Test
    void showsADcsModuleAsItsDatasheetDoes() {
        Document page = page("WF24LTYAJDNN0");
        assertThat(page.select("[data-measure=parallel.write-period]").text()).isEqualTo("twc \u2265 66 ns");
        assertThat(page.select("[data-measure=parallel.output-disable]").eachText())
                .contains("trod 20\u201380 ns");
        assertThat(rows(page, "#wiring").subList(0, 3))
                .containsExactly(
                        List.of("tie high", "LCM 33", "IM2"),
                        List.of("tie high", "LCM 32", "IM1"),
                        List.of("tie low", "LCM 31", "IM0"));
        assertThat(page.select("#init tr:contains(MADCTL)").text()).contains("MX=MIRRORED");
        assertThat(page.select("details:has(summary b:matches(^MADCTL$)) .bits span")
                        .eachText())
                .containsAtLeast("7MY", "6MX", "5MV", "3BGR")
                .inOrder();
    }

    @Test
    void startsABackPorchThatIncludesTheSyncWhereThePulseStarts() {
        Element line = page("WF43HSIAEDNGB").selectFirst("svg:has([data-measure=h.back-porch])");
        assertThat(line.select("[data-measure=h.back-porch] text").text()).isEqualTo("Thbp 3\u201343 DCLK, typ 43");
        assertThat(start(line, "h.back-porch")).isEqualTo(start(line, "h.sync"));
    }

    @Test
    void namesTheSignalWhosePolarityIsAssumed() {
        assertThat(page("WF43HSIAEDNGB").select("#assumptions").text()).contains("DE active high");
    }

    @Test
    void mapsTheBitsOfATouchReport() {
        // The FT5x06 keeps the event in bits 7:6 of byte 3, and the top of x in bits 3:0.
        String name = catalogue().stream()
                .filter(each -> module(each)
                        .datasheet()
                        .touch()
                        .filter(touch -> touch.controller().part().name().equals("FT5x06"))
                        .isPresent())
                .findFirst()
                .orElseThrow();
        Element row = page(name).selectFirst(".map tr:has(td:contains([11:8]))");
        assertThat(row.select("td").eachAttr("colspan"))
                .containsExactly("2", "2", "4")
                .inOrder();
    }

    private static String printed(Optional<?> cell) {
        return cell.map(Object::toString).orElse("").replaceFirst("^1(?=[A-Za-z])", "");
    }

    private static String start(Element svg, String measure) {
        return svg.select("[data-measure=" + measure + "] path").attr("d").replaceAll(" .*", "");
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.attr(attribute));
    }

    private static String cell(Element row, String heading) {
        return row.select("[data-heading=" + heading + "]").text();
    }

    private static List<List<String>> rows(Document page, String section) {
        return page.select(section + " tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).toList())
                .toList();
    }

    private static Document page(String name) {
        return Jsoup.parse(ModulePage.of(module(name)).content());
    }

    private static ModuleSpec module(String name) {
        return MODULES.computeIfAbsent(name, ModulePageTest::load);
    }

    private static ModuleSpec load(String name) {
        return new SpecLoader().load(name, Path.of("")).module().orElseThrow();
    }
}
