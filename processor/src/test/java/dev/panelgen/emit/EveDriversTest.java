package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EveDriversTest {
    private static final DriverOptions OPTIONS = new DriverOptions("demo", Optional.empty());
    private static final String SHIELD = "WF43WTYBEDSG0";
    private static final String REGISTERS = SHIELD + ".spi(spi).open().registers()";
    private static final String FRAME = SHIELD + ".spi(spi).open().frame()";

    /** Pairs of statements: one that must not compile, then its twin that must. */
    private static final List<List<String>> TWINS = List.of(
            List.of(SHIELD + ".spiQuad(spi)", "RFE430W_EYW_DSG.spiQuad(spi)"),
            List.of(SHIELD + ".spiDual(spi).powerDown(input)", SHIELD + ".spiDual(spi).powerDown(pin)"),
            List.of(REGISTERS + ".writeId(0x7C)", REGISTERS + ".readId()"),
            List.of(REGISTERS + ".readCmdbWrite()", REGISTERS + ".writeCmdbWrite(0)"),
            List.of(REGISTERS + ".writeSpiWidth(2)", REGISTERS + ".readSpiWidth()"),
            List.of(REGISTERS + ".writeDlswap(2)", REGISTERS + ".writeDlswap(BT815Registers.Dlswap.FRAME)"),
            List.of(FRAME + ".begin(9)", FRAME + ".begin(BT815.Primitive.RECTS)"),
            List.of(
                    FRAME + ".button(0, 0, 9, 9, 26, BT815Options.Gauge.NOBACK, \"\")",
                    FRAME + ".button(0, 0, 9, 9, 26, BT815Options.Button.FLAT, \"\")"),
            List.of(
                    "BT815Options.Button.FLAT.and(BT815Options.Gauge.NOBACK)",
                    "BT815Options.Gauge.FLAT.and(BT815Options.Gauge.NOBACK)"),
            List.of("BT815Options.Text.FORMAT.bits()", "BT815Options.Text.FILL.bits()"),
            List.of(FRAME + ".loadImageFromFlash(0, new byte[4])", FRAME + ".loadImageFromFlash(0)"),
            List.of(FRAME + ".memCrc(0, 4).show()", FRAME + ".memZero(0, 4).show()"));

    @TempDir
    Path folder;

    @Test
    void wrongProgramsDoNotCompileAndTheirTwinsDo() {
        List<GeneratedFile> files = new ArrayList<>(emit(SHIELD, OPTIONS));
        emit("RFE430W-EYW-DSG", OPTIONS).stream()
                .filter(file -> file.path().contains("RFE430W"))
                .forEach(files::add);

        DriversTest.assertOnlyTheFirstOfEachPairFails(TWINS, files);
    }

    @Test
    void generatedCodeIsCleanUnderLintAndDoclint() {
        assertThat(DriversTest.compile(emit("WF50FSYBGDSGA", OPTIONS))).succeededWithoutWarnings();
    }

    @Test
    void tenThousandStepsCompileAndKeepTheirOrder() throws IOException {
        List<String> values = IntStream.range(0, 10_000)
                .mapToObj(i -> String.valueOf(i % 251))
                .toList();
        String steps =
                values.stream().map(it -> "    - REG_VOL_PB: " + it + "\n").collect(Collectors.joining());
        String last = "    - REG_CSPREAD: 1\n";
        Files.writeString(folder.resolve("long.yaml"), ShippedSpecs.text(SHIELD).replace(last, last + steps));

        List<GeneratedFile> files = emit("long.yaml", OPTIONS);

        assertThat(DriversTest.compile(files)).succeededWithoutWarnings();
        String driver = files.stream()
                .filter(file -> file.path().endsWith(SHIELD + ".java"))
                .findFirst()
                .orElseThrow()
                .content();
        assertThat(found("REG_VOL_PB, (\\d+)", driver)).isEqualTo(values);
        assertThat(found("initPart(\\d+)\\(steps", driver)).isEqualTo(found("void initPart(\\d+)", driver));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void anotherChipIsOnlyYamlWhateverItsNames() throws IOException {
        try (InputStream chip = EveDriversTest.class.getResourceAsStream("ODD-EVE.yaml")) {
            Files.copy(chip, folder.resolve("ODD-EVE.yaml"));
        }
        Files.writeString(folder.resolve("odd.yaml"), """
                format: 1
                module: Wiring
                extends: WF50FSYBGDSGA
                controller: ODD-EVE
                clock-source: external
                """);

        List<GeneratedFile> files = emit("odd.yaml", new DriverOptions("", Optional.of(Frequency.ofMegahertz(8))));

        assertThat(DriversTest.compile(files)).succeededWithoutWarnings();
        assertThat(files.get(0).content()).contains("ROM_CHIPID, 0xFFFF, 0x1608);");
        assertThat(files.get(0).content()).contains("Timing.CHECKER, ClockSource.EXTERNAL);");
        assertThat(files.get(0).content()).contains("spiClock(Frequency.ofMegahertz(8));");
    }

    @Test
    void modulesShareTheirControllersClasses() {
        List<GeneratedFile> small = emit(SHIELD, OPTIONS);
        List<GeneratedFile> large = emit("WF50FSYBGDSGA", OPTIONS);

        // The first file is the driver, and the last its timing checker.
        assertThat(small.subList(1, small.size() - 1)).isEqualTo(large.subList(1, large.size() - 1));
    }

    @Test
    void aDriverNamesItsPinsAndShowsItsClock() {
        String driver = emit(SHIELD, OPTIONS).get(0).content();

        assertThat(driver).contains("CON1 pin 6, SCK: SPI clock");
        assertThat(driver).contains("CON2 pin 8, PD_N: reset");
        assertThat(driver).contains("REG_PCLK, 8); // 72 MHz / 8 = 9 MHz");
        assertThat(driver).contains("56.2 frames a second");
    }

    private List<GeneratedFile> emit(String module, DriverOptions options) {
        return DriversTest.emit(module, folder, options);
    }
}
