package dev.panelgen.examples.capture;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.panelgen.examples.capture.Shipped.only;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.Strobe;
import dev.panelgen.capture.Capture;
import dev.panelgen.capture.CapturedBus;
import dev.panelgen.eve.EveDriver;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.eve.EveWiring;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.touch.TouchWiring;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each driver puts on its virtual module's wires passes its own checker, and decodes to what it sent. */
class OwnWaveformsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*WIRE|PARALLEL.*")
    void dcs(HostInterface wiring) throws Exception {
        var module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, wiring);
        Waveform waveform = module.recordWaveform();
        Tap tap = wiring.isSpi() ? new Tap(module.spi()) : null;
        WF24LTYAJDNN0 display = switch (wiring) {
            case SPI_4WIRE ->
                WF24LTYAJDNN0.spi4Wire(tap, module.dc(), module.reset()).open();
            case SPI_3WIRE -> WF24LTYAJDNN0.spi3Wire(tap, module.reset()).open();
            case PARALLEL_8 ->
                WF24LTYAJDNN0.parallel8(module.parallel(), module.reset()).open();
            case PARALLEL_9 ->
                WF24LTYAJDNN0.parallel9(module.parallel(), module.reset()).open();
            case PARALLEL_16 ->
                WF24LTYAJDNN0.parallel16(module.parallel(), module.reset()).open();
            default ->
                WF24LTYAJDNN0.parallel18(module.parallel(), module.reset()).open();
        };
        display.fill(0, 0, 2, 2, 0xF0A050);
        display.readStatus();
        display.readPixels(0, 0, 2, 1);
        display.sleep();
        display.wake();
        TimingReport report = passes(waveform, Capture.of(vcd()), Shipped.DCS);
        assertThat(report.title()).contains(" as " + wiring + ",");
        assertThat(only(report, "SLPIN-to-SLPOUT").verdict()).isEqualTo(Verdict.PASS);
        assertThat(only(report, wiring == HostInterface.SPI_3WIRE ? "tscycr" : "trc")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        List<String> commands = decoded().stream()
                .filter(line -> line.startsWith("C "))
                // Transcripts leave out the NOPs that pad three wires.
                .filter(line -> wiring != HostInterface.SPI_3WIRE || !line.equals("C 00 :"))
                .map(line -> line.substring(2).replaceFirst("^2C.*", "2C").replace(" :", ""))
                .toList();
        assertThat(commands)
                .isEqualTo(module.transcript().commands().stream()
                        .map(Transcript.Command::hex)
                        .toList());

        // The frame of black that opening sends would keep sigrok busy for minutes.
        waveform.stop();
        waveform = module.recordWaveform();
        if (tap != null) {
            tap.transfers.clear();
        }
        display.fill(3, 5, 2, 2, 0xF0A050);
        passes(waveform, Capture.of(vcd()), Shipped.DCS);
        if (tap != null) {
            assertSigrokSees(tap);
        } else {
            assertThat(decoded()).containsAtLeast("C 2A : 00 03 00 04", "C 2B : 00 05 00 06");
            List<Integer> words = numbers(decoded().stream().filter(line -> line.startsWith("C ")), "^C| :");
            assertLinesCarry(
                    words,
                    "WR",
                    Stream.iterate(0, i -> i + 1)
                            .limit(wiring.dataLines())
                            .map(i -> "D" + i)
                            .toList());
        }
    }

    static Stream<Arguments> eveWirings() {
        return Shipped.ALL.stream()
                .flatMap(checker -> checker.interfaces().stream()
                        .filter(wiring -> wiring.toString().matches("spi(-dual|-quad)?"))
                        .map(wiring -> Arguments.of(checker.module(), wiring, checker)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("eveWirings")
    void eve(String name, HostInterface wiring, TimingChecker checker) throws Exception {
        Class<?> driver = Class.forName(checker.getClass().getName().replace("Timing", ""));
        var module = new VirtualEveModule((EvePanel) driver.getField("PANEL").get(null));
        Waveform waveform = module.recordWaveform();
        Tap tap = new Tap(module.spi());
        Object pins = driver.getMethod(wiring.toString().replace("-d", "D").replace("-q", "Q"), SpiBus.class)
                .invoke(null, tap);
        pins.getClass().getMethod("powerDown", OutputPin.class).invoke(pins, module.powerDown());
        EveDriver<?> display = ((EveWiring<?, ?>) pins).open();
        display.fill(0, 0, 2, 2, 0xF0A050);
        display.sleep();
        display.wake();
        TimingReport report = passes(waveform, Capture.of(vcd()).hostInterface(wiring), checker);
        assertThat(measured(report)).containsAtLeast(Measure.SPI_BOOT_CLOCK, Measure.SPI_CLOCK, Measure.RESET_PULSE);
        List<Integer> expected = new ArrayList<>();
        for (Tap.Transfer transfer : tap.transfers) {
            List<Integer> sent = transfer.sent();
            boolean access = sent.size() > 3;
            expected.addAll(access ? List.of((sent.get(0) & 0x3F) << 16 | sent.get(1) << 8 | sent.get(2)) : sent);
            expected.addAll(transfer.reply().isEmpty() ? sent.subList(3, sent.size()) : transfer.reply());
        }
        assertThat(numbers(decoded().stream(), "^[HRW]| :")).isEqualTo(expected);
        assertSigrokSees(tap);
    }

    /** The strobes are longer than the least that the datasheet allows, and each is unlike the others. */
    @Test
    void eachReadStrobeReachesTheWiresForItsOwnReads() throws IOException {
        var module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, HostInterface.PARALLEL_16);
        var display = WF24LTYAJDNN0
                .parallel16(module.parallel(), module.reset())
                .readStrobe(new Strobe(Duration.ofNanos(70), Duration.ofNanos(130)))
                .memoryReadStrobe(new Strobe(Duration.ofNanos(400), Duration.ofNanos(110)))
                .open();
        Waveform waveform = module.recordWaveform();
        display.readStatus();
        display.readPixels(0, 0, 2, 1);
        for (TimingReport report : List.of(display.timingReport(), passes(waveform, Capture.of(vcd()), Shipped.DCS))) {
            assertThat(values(report, "trdl", "trdh", "trc", "trdlfm", "trdhfm", "trcfm"))
                    .isEqualTo("70 ns, 130 ns, 200 ns, 400 ns, 110 ns, 510 ns");
        }
    }

    /** The typical column of the datasheet's section 7.3. */
    @Test
    void rgb() throws IOException {
        TimingReport report = passes(scan(WF43HSIAEDNGB.TYPICAL_MODE), Capture.of(vcd()), Shipped.RGB);
        assertThat(values(report, "Thdisp", "Thbp", "Thfp", "Tv", "Tvdisp", "Tvbp", "Tvfp", "Tvw"))
                .isEqualTo("480 DCLK, 43 DCLK, 8 DCLK, 292 lines, 272 lines, 12 lines, 8 lines, 4 lines");
        assertThat(measured(report))
                .containsAtLeast(
                        Measure.PIXEL_CLOCK,
                        Measure.PIXEL_DUTY,
                        Measure.H_PERIOD,
                        Measure.RGB_DATA_SETUP,
                        Measure.RGB_DE_HOLD);
    }

    @Test
    void rgbWithOtherPolaritiesPassesOnlyWhereTheCaptureIsToldOfThem() throws IOException {
        Polarities other = WF43HSIAEDNGB
                .TYPICAL_MODE
                .polarities()
                .withDe(Polarities.Level.ACTIVE_LOW)
                .withSamplingEdge(Polarities.Edge.FALLING);
        TimingReport report = passes(
                scan(WF43HSIAEDNGB.TYPICAL_MODE.withPolarities(other)),
                Capture.of(vcd()).polarities(other),
                Shipped.RGB);
        assertThat(values(report, "Thdisp", "Thbp", "Tvdisp")).isEqualTo("480 DCLK, 43 DCLK, 272 lines");
        // The wrong level of DE spoils the porches, and at the wrong edge the data changes with no hold.
        assertThat(Capture.of(vcd()).check(Shipped.RGB).failures().stream()
                        .map(LimitResult::symbol)
                        .toList())
                .containsAtLeast("Thbp", "Thfp", "Tdhd");
    }

    private static Waveform scan(VideoMode mode) {
        var module = new VirtualRgbModule(WF43HSIAEDNGB.PANEL, mode);
        Waveform waveform = module.recordWaveform();
        WF43HSIAEDNGB
                .rgb(module.framebuffer(), module.disp())
                .videoMode(mode)
                .open()
                .fill(7, 9, 20, 3, 0x0000FF);
        return waveform;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void touch(int index) throws Exception {
        VirtualTouch finger;
        TouchWiring<?> wiring;
        switch (index) {
            case 1 -> {
                var eve = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
                finger = eve.attachTouch(WF50FSYBGDSGA.TOUCH);
                wiring = WF50FSYBGDSGA.spi(eve.spi()).open().touch(finger.i2c()).reset(finger.reset());
            }
            case 2 -> {
                var eve = new VirtualEveModule(WF43WTYBEDSG0.PANEL);
                finger = eve.attachTouch(WF43WTYBEDSG0.TOUCH);
                wiring = WF43WTYBEDSG0.spi(eve.spi()).open().touch(finger.i2c());
            }
            case 3 -> {
                var eve = new VirtualEveModule(RFE430W_EYW_DSG.PANEL);
                finger = eve.attachTouch(RFE430W_EYW_DSG.TOUCH);
                wiring = RFE430W_EYW_DSG
                        .spi(eve.spi())
                        .open()
                        .touch(finger.i2c())
                        .reset(finger.reset());
            }
            default -> {
                var rgb = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
                finger = rgb.attachTouch(WF43HSIAEDNGB.TOUCH);
                wiring = WF43HSIAEDNGB.rgb(rgb.framebuffer(), rgb.disp()).open().touch(finger.i2c());
            }
        }
        Waveform waveform = finger.recordWaveform();
        try (var touch = wiring.open()) {
            finger.press(0, 100, 50);
            touch.poll((kind, id, x, y) -> {});
        }
        TimingReport report = passes(waveform, Capture.of(vcd()).bus(CapturedBus.I2C), Shipped.ALL.get(index));
        assertThat(measured(report)).containsAtLeast(Measure.I2C_CLOCK, Measure.I2C_DATA_SETUP);
        List<Integer> bytes = numbers(decoded().stream(), "[WR]:..|Sr?|P|[+-]");
        assertThat(bytes).isNotEmpty();
        assertThat(Sigrok.i2cBytes(vcd())).isEqualTo(bytes);
    }

    private TimingReport passes(Waveform waveform, Capture capture, TimingChecker checker) throws IOException {
        waveform.save(vcd());
        TimingReport report = capture.decodeTo(folder.resolve("decoded.txt")).check(checker);
        assertWithMessage("%s", report).that(report.failures()).isEmpty();
        assertWithMessage("%s", report)
                .that(report.results(Verdict.INCONCLUSIVE))
                .isEmpty();
        return report;
    }

    /** Compares each lane, clock by clock. While one lane reads, MOSI is low. */
    private void assertSigrokSees(Tap tap) throws Exception {
        int widest = tap.transfers.stream().mapToInt(Tap.Transfer::lanes).max().orElseThrow();
        List<Integer> expected = new ArrayList<>();
        for (Tap.Transfer transfer : tap.transfers) {
            int lanes = transfer.lanes();
            List<Integer> bytes = new ArrayList<>(transfer.sent());
            transfer.reply().forEach(value -> bytes.add(lanes == 1 ? 0 : value));
            for (int value : bytes) {
                for (int shift = 8 - lanes; shift >= 0; shift -= lanes) {
                    // The sign marks a clock on one lane, where only MOSI is the host's.
                    expected.add((value >> shift & ((1 << lanes) - 1)) | (lanes == 1 ? Integer.MIN_VALUE : 0));
                }
            }
        }
        assertLinesCarry(expected, "SCK", List.of("MOSI", "MISO", "IO2", "IO3").subList(0, widest));
    }

    private void assertLinesCarry(List<Integer> words, String clock, List<String> lines) throws Exception {
        List<List<Integer>> seen = Sigrok.levels(vcd(), clock, lines);
        for (int bit = 0; bit < lines.size(); bit++) {
            List<Integer> levels = seen.get(bit);
            assertThat(levels).hasSize(words.size());
            for (int i = 0; i < words.size(); i++) {
                if ((bit == 0 || words.get(i) >= 0) && levels.get(i) != (words.get(i) >> bit & 1)) {
                    throw new AssertionError(lines.get(bit) + " differs at clock " + i);
                }
            }
        }
    }

    private static String values(TimingReport report, String... symbols) {
        return Stream.of(symbols)
                .map(symbol -> only(report, symbol).value().orElseThrow().toString())
                .collect(Collectors.joining(", "));
    }

    private static List<Measure> measured(TimingReport report) {
        return report.results(Verdict.PASS).stream()
                .map(result -> result.limit().measure())
                .toList();
    }

    private static List<Integer> numbers(Stream<String> lines, String marks) {
        String text = lines.map(line -> line.replaceAll(marks, "")).collect(Collectors.joining(" "));
        return Arrays.stream(text.strip().split(" +"))
                .map(word -> Integer.parseInt(word, 16))
                .toList();
    }

    private List<String> decoded() throws IOException {
        return Shipped.withoutTimes(folder.resolve("decoded.txt"));
    }

    private Path vcd() {
        return folder.resolve("wire.vcd");
    }
}
