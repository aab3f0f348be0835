package dev.panelgen.examples.bringup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.emit.devicetree.DeviceTree;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the Raspberry Pi pages against the specs, the overlays and the command's defaults. */
class WiringPagesTest {
    private static final Path ROOT = Path.of(System.getProperty("repository.root"));
    /** The 40-pin header from pin 1: a GPIO's number, or a supply. */
    private static final List<String> HEADER = List.of(
            "3.3 V,5 V,2,5 V,3,GND,4,14,GND,15,17,18,27,GND,22,23,3.3 V,24,10,GND,9,25,11,8,GND,7,0,1,5,GND,6,12,13,GND,19,16,26,20,GND,21"
                    .split(","));

    private static final Map<Line, PinRole> ROLES = Map.of(
            Line.DC, PinRole.SPI_DC,
            Line.RESET, PinRole.RESET,
            Line.TOUCH_INTERRUPT, PinRole.TOUCH_INTERRUPT,
            Line.TOUCH_RESET, PinRole.TOUCH_RESET,
            Line.TOUCH_WAKE, PinRole.TOUCH_WAKE);

    private record Wire(String connector, int number, String name, String goesTo) {}

    @ParameterizedTest
    @EnumSource
    void aPageListsEachPinOfItsConnectorsByTheSpecsName(Part part) throws IOException {
        List<Wire> wires = wires(part);
        List<String> expected = spec(part).datasheet().connectors().stream()
                .filter(connector -> wires.stream().anyMatch(wire -> wire.connector.equals(connector.name())))
                .flatMap(connector -> connector.pins().stream())
                .map(pin -> pin.connector() + " " + pin.number() + " " + pin.name())
                .toList();
        assertThat(wires).isNotEmpty();
        assertThat(wires.stream()
                        .map(wire -> wire.connector + " " + wire.number + " " + wire.name)
                        .toList())
                .containsExactlyElementsIn(expected);
    }

    @ParameterizedTest
    @EnumSource
    void thePageTheOverlayAndTheCommandAgreeOnGpios(Part part) throws IOException, GenerationException {
        List<Wire> wires = wires(part);
        ModuleSpec spec = spec(part);
        String overlay =
                new String(DeviceTree.of(spec).files().values().iterator().next(), UTF_8);
        List<MatchResult> suggested = Pattern.compile("GPIO (\\d+) +\\S+ \\((\\w+) pin (\\d+)\\)")
                .matcher(overlay)
                .results()
                .toList();
        assertThat(suggested.size()).isAtLeast(5);
        for (MatchResult line : suggested) {
            assertWithMessage(line.group())
                    .that(destination(wires, line.group(2), Integer.parseInt(line.group(3))))
                    .isEqualTo(line.group(1));
        }
        Setup.defaultPins(part, part.interfaces().get(0), part.touch().isPresent())
                .forEach((line, gpio) -> {
                    if (gpio != Line.NONE) {
                        Pin pin = spec.datasheet().pins(ROLES.get(line)).get(0);
                        assertThat(destination(wires, pin.connector(), pin.number()))
                                .isEqualTo(gpio.toString());
                        assertThat(line.description).contains("(" + gpio + ")");
                    }
                });
    }

    private static String destination(List<Wire> wires, String connector, int number) {
        return wires.stream()
                .filter(wire -> wire.connector.equals(connector) && wire.number == number)
                .findFirst()
                .orElseThrow()
                .goesTo;
    }

    private static ModuleSpec spec(Part part) {
        return new SpecLoader().load(part.toString(), ROOT).module().orElseThrow();
    }

    private static List<Wire> wires(Part part) throws IOException {
        Path page = ROOT.resolve("docs/raspberry-pi-" + part.family.name().toLowerCase(Locale.ROOT) + ".md");
        List<Wire> wires = new ArrayList<>();
        boolean ours = false;
        for (String line : Files.readAllLines(page)) {
            if (line.startsWith("## ")) {
                ours = line.contains(part.toString());
            } else if (ours && line.matches("\\| [A-Z0-9]+ \\| [-\\d]+ \\|.*")) {
                wires.addAll(row(
                        Stream.of(line.split("\\|")).skip(1).map(String::strip).toList()));
            }
        }
        return wires;
    }

    /** Gives a wire for each pin of a row, having checked the row's header pins. */
    private static List<Wire> row(List<String> cells) {
        List<String> numbers = spread(cells.get(1));
        List<String> names = spread(cells.get(2));
        List<String> goesTo = spread(cells.get(3).replace("GPIO ", ""));
        if (!List.of("Open", "Current source").contains(cells.get(3))) {
            assertWithMessage(cells.toString())
                    .that(Stream.of(cells.get(4).split(", "))
                            .map(pin -> HEADER.get(Integer.parseInt(pin) - 1))
                            .distinct()
                            .toList())
                    .isEqualTo(goesTo);
        }
        return IntStream.range(0, numbers.size())
                .mapToObj(i -> new Wire(cells.get(0), Integer.parseInt(numbers.get(i)), nth(names, i), nth(goesTo, i)))
                .toList();
    }

    private static String nth(List<String> values, int index) {
        return values.get(values.size() == 1 ? 0 : index);
    }

    /** Spreads 2-6 and DB0~DB15. */
    private static List<String> spread(String cell) {
        Matcher range = Pattern.compile("([A-Z]*)(\\d+)[-~]\\1(\\d+)").matcher(cell);
        return range.matches()
                ? IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                        .mapToObj(n -> range.group(1) + n)
                        .toList()
                : List.of(cell);
    }
}
