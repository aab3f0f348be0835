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
    @ValueSource(strings = {"58", "0x3A", "0X3a", "3Ah", "03AH", "0b111010", "+58", "\uFF15\uFF18"})
    void wholeNumbers(String text) {
        assertThat(Numbers.whole(text)).isEqualTo(58);
    }

    @ParameterizedTest
    @ValueSource(strings = {"010", "08", "00E0", "1.5", "3,3", "0,300", "1e3", "0x", "--1", "\u0665\u0668", "10\u00B3"})
    void doubtfulNumbersAreRefused(String text) {
        assertThrows(BadValue.class, () -> Numbers.whole(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10K Hz|10000",
                "10KHz|10000",
                "8MHz|8000000",
                "33.3 Mhz|33300000",
                "50,000 Hz|50000",
                "8\u00A0MHz|8000000",
                "10K\u202FHz|10000",
                "8 \u3392|8000000"
            })
    void frequencies(String text, long hertz) {
        assertThat(Quantities.parseFrequency(text).hertz()).isEqualTo(hertz);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 us", "10\u00B5s", "10 \u03BCs", "0.01 ms", "10 usec", "10\u33B2"})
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
                "{ unit: \u2103, min: \uFF0D20, typ: \u2500, max: \uFF0B70 }|-20 - 70",
                "{ unit: V, min: 0.7Vcc, typ: 3.3 VDC, max: 0.9 Vdd, item: -, note: - }|0.7Vcc 3.3 0.9Vdd",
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

    @ParameterizedTest
    @ValueSource(strings = {"-", "--", "\u2013", "\u2014", "\u2212"})
    void aDashLeavesOutAnyOptionalKey(String dash) {
        List<Pin> pins = pins("4: { name: _, io: _, role: _, note: _ }\n      5: _".replace("_", dash));

        assertThat(pins.get(3).name()).isEqualTo(dash);
        assertThat(pins.get(3).direction()).isEmpty();
        assertThat(pins.get(3).roles()).isEmpty();
        assertThat(pins.get(3).note()).isEmpty();
        assertThat(pins.get(4).name()).isEqualTo(dash);
        assertThat(Specs.codes(Specs.edited("ST7789V", "reset: 0x35", "reset: " + dash)))
                .isEmpty();
    }

    @Test
    void aDashInProseStays() {
        assertThat(pins("4: { name: A, note: 'min: -, max: - 5' }").get(3).note())
                .isEqualTo("min: -, max: - 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"~", "\u2212", "\u223C", "\uFF5E", ".."})
    void runsOfPins(String sign) {
        assertThat(pins("4_5: { name: GP0_GP1 }".replace("_", sign)).stream()
                        .skip(3)
                        .map(Pin::name)
                        .toList())
                .containsExactly("GP0", "GP1")
                .inOrder();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020.5.28", "2020\u201305\u201328", "2020\uFF0F05\uFF0F28"})
    void dates(String date) {
        assertThat(Specs.module(MODULE + "datasheet: { date: " + date + " }")
                        .datasheet()
                        .part()
                        .date())
                .isEqualTo("2020-05-28");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "- SLPOUT|- 011|139|the opcode '011' does not say that it is hex",
                "COLMOD: [0x55]|3A: [55h]|141|write 0x3A or 3Ah",
                "- SLPOUT|\u2013 SLPOUT|140|line 139 has the typeset sign \u2013",
                "min: 50000|min: 50\u00A0000|85|the space in '50 000'",
                "min: -20|min: - 20|67|the space in '- 20'",
                "36.72 mm|36,72 mm|12|with a decimal point"
            })
    void whatIsAmbiguousGetsItsCauseAndLine(String clean, String pasted, int line, String cause) {
        String finding = Specs.load(Specs.edited("WF24LTYAJDNN0", clean, pasted))
                .diagnostics()
                .get(0)
                .render();

        assertThat(finding).startsWith("test.yaml:" + line + ":");
        assertThat(finding).contains(cause);
    }

    private static List<Pin> pins(String fromTheFourth) {
        return Specs.module(MODULE + """
                connectors:
                  J1:
                    pins:
                      1: { name: CS, role: spi.select }
                      2: { name: SCL, role: spi.clock }
                      3: { name: SDA, role: spi.mosi }
                """ + "      " + fromTheFourth)
                .datasheet()
                .connectors()
                .get(0)
                .pins();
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
