package dev.panelgen.spec.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.spec.Quantities;
import dev.panelgen.spec.Specs;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people paste from a datasheet. */
class SpellingsTest {
    private static final String MODULE = """
            format: 1
            module: DEMO
            controller: ILI9341V
            panel: { width: 240, height: 320 }
            init: { steps: [] }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"58", "0x3A", "0X3a", "3Ah", "03AH", "0b111010", "+58"})
    void wholeNumbers(String text) {
        assertThat(Numbers.whole(text)).isEqualTo(58);
    }

    @ParameterizedTest
    @ValueSource(strings = {"010", "08", "00E0", "1.5", "3,3", "0,300", "1e3", "0x", "--1", "\u0665\u0668"})
    void doubtfulNumbersAreRefused(String text) {
        assertThrows(BadValue.class, () -> Numbers.whole(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10K Hz|10000", "10KHz|10000", "8MHz|8000000", "33.3 Mhz|33300000", "50,000 Hz|50000"})
    void frequencies(String text, long hertz) {
        assertThat(Quantities.parseFrequency(text).hertz()).isEqualTo(hertz);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 us", "10\u00B5s", "10 \u03BCs", "0.01 ms", "10 usec"})
    void waits(String text) {
        assertThat(Quantities.parseWait(text).toNanos()).isEqualTo(10_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{ min: -, typ: 50,000, max: - , unit: Hr }|- 50000 -",
                "{ unit: Hz, min: 250, typ: \u2014, max: 10K }|250 - 10000",
                "{ unit: \u00B0C, min: \u221220, typ: --, max: +70 }|-20 - 70",
                "{ unit: V, min: 0V, max: 0.3VDD }|0 - 0.3VDD",
                "{ unit: ms, min: 10\u00A0us, max: - }|0.01 - -"
            })
    void cells(String row, String expected) {
        Row read = Specs.module(MODULE + "electrical: { table: { limits: { X: " + row + " } } }")
                .datasheet()
                .electrical()
                .get(0)
                .rows()
                .get(0);

        assertThat(List.of(read.min(), read.typ(), read.max()).stream()
                        .map(cell -> cell.map(Object::toString).orElse("-"))
                        .toList())
                .isEqualTo(List.of(expected.split(" ", -1)));
    }

    @Test
    void wordsThatYamlWouldTakeForSomethingElseStayText() {
        Datasheet sheet = Specs.module(MODULE + """
                datasheet: { revision: 1.10, date: 2020/05/28 }
                connectors:
                  J1:
                    pins:
                      1: { name: ON, role: spi.select }
                      2: { name: NO, role: spi.clock }
                      3: { name: 010, role: spi.mosi }
                      4: NC
                """).datasheet();

        assertThat(sheet.connectors().get(0).pins().stream().map(Pin::name).toList())
                .containsExactly("ON", "NO", "010", "NC")
                .inOrder();
        assertThat(sheet.part().revision()).isEqualTo("1.10");
        assertThat(sheet.part().date()).isEqualTo("2020-05-28");
    }
}
