package dev.panelgen.examples.timing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.panelgen.units.Frequency.ofHertz;
import static dev.panelgen.units.Frequency.ofKilohertz;
import static dev.panelgen.units.Frequency.ofMegahertz;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.Strobe;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSGTiming;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0Timing;
import dev.panelgen.examples.drivers.WF43HSIAEDNGBTiming;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0Timing;
import dev.panelgen.examples.drivers.WF50FSYBGDSGATiming;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.VideoMode.Axis;
import dev.panelgen.timing.VideoMode.SyncMode;
import dev.panelgen.units.Current;
import dev.panelgen.units.Duty;
import dev.panelgen.units.Voltage;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each limit that a configuration reaches, from just inside and just outside. The numbers are the datasheets'. */
@SuppressWarnings("UnnecessaryLambda") // The inputs read as a table.
class LimitEdgesTest {
    private static final Input SPI = (host, megahertz) -> host.spiClock(ofMegahertz(megahertz));
    private static final Input PIXEL = (host, megahertz) -> host.pixelClock(ofMegahertz(megahertz));
    private static final Input I2C = (host, kilohertz) -> host.i2cClock(ofKilohertz(kilohertz));
    private static final Input RESET = (host, nanos) -> host.resetPulse(Duration.ofNanos(nanos.longValue()));
    private static final Input PIXEL_DUTY = (host, percent) -> host.pixelDuty(Duty.ofPercent(percent));

    private TimingChecker checker;
    private HostInterface hostInterface;
    private final Set<String> tried = new HashSet<>();

    @Test
    void wf24OnSerialBuses() {
        serial(HostInterface.SPI_4WIRE, "twc", "twrh", "twrl", "trc", "trdh", "trdl", "tds", "tdh");
        serial(HostInterface.SPI_3WIRE, "tscycw", "tshw", "tslw", "tscycr", "tshr", "tslr", "tsds", "tsdh");
    }

    private void serial(HostInterface wiring, String... symbols) {
        on(WF24LTYAJDNN0Timing.CHECKER, wiring);
        Input duty = (host, percent) -> host.spiClock(ofMegahertz(10)).spiDuty(Duty.ofPercent(percent));
        Input readDuty = (host, percent) -> host.readClock(ofMegahertz(5)).spiDuty(Duty.ofPercent(percent));
        edge(symbols[0], SPI, 10, 10.000001);
        edge(symbols[1], duty, 40, 39.99);
        edge(symbols[2], duty, 60, 60.01);
        edge(symbols[3], (host, megahertz) -> host.readClock(ofMegahertz(megahertz)), 6.666666, 6.666667);
        edge(symbols[4], readDuty, 30, 29.99);
        edge(symbols[5], readDuty, 70, 70.01);
        edge(symbols[6], duty, 70, 70.01);
        edge(symbols[7], duty, 30, 29.99);
        wf24Supplies();
    }

    @Test
    void wf24OnParallelBuses() {
        for (HostInterface wiring : WF24LTYAJDNN0Timing.CHECKER.interfaces()) {
            if (wiring.isParallel()) {
                on(WF24LTYAJDNN0Timing.CHECKER, wiring);
                strobe(Configuration::writeStrobe, "twc", 66, "twrl", 15, "twrh", 15);
                strobe(Configuration::writeStrobe, "twc", 66, "tdst", 10, "tdht", 10);
                strobe(Configuration::readStrobe, "trc", 160, "trdl", 45, "trdh", 90);
                strobe(Configuration::memoryReadStrobe, "trcfm", 450, "trdlfm", 355, "trdhfm", 90);
                wf24Supplies();
            }
        }
    }

    private void wf24Supplies() {
        edge("tRW", RESET, 10_000, 9_999);
        supply("VCI", 2.5, 3.3);
        supply("IOVCC", 2.5, 3.3);
        supply("VBL+", 2.8, 3.7);
        assertNoneLeft();
    }

    @Test
    void wf43AndRfe430() {
        for (TimingChecker module : List.of(WF43WTYBEDSG0Timing.CHECKER, RFE430W_EYW_DSGTiming.CHECKER)) {
            for (HostInterface wiring : module.interfaces()) {
                on(module, wiring);
                eve("Tsclkh");
                smallGlass(43, 12);
                edge("Thbp", inSyncMode(this::backPorchOfLine), 43, 42);
                edge("Tvbp", inSyncMode(this::backPorchOfFrame), 12, 11);
                assertNoneLeft("Tih", "PWM duty");
            }
        }
    }

    @Test
    void wf50() {
        for (HostInterface wiring : WF50FSYBGDSGATiming.CHECKER.interfaces()) {
            on(WF50FSYBGDSGATiming.CHECKER, wiring);
            eve("Tsckh");
            range("Fclk", PIXEL, 23, 27, 0.000001);
            axis("h", 800, new int[] {808, 896}, new int[] {4, 48}, new int[] {4, 48}, new int[] {2, 8});
            axis("v", 480, new int[] {492, 504}, new int[] {6, 12}, new int[] {6, 12}, new int[] {2, 8});
            assertNoneLeft("Tih", "PWM duty");
        }
    }

    @Test
    void wf43h() {
        on(WF43HSIAEDNGBTiming.CHECKER, HostInterface.RGB);
        smallGlass(75, 37);
        // 531 clocks last 65 us at 8.1692 MHz, and 55 us at 9.6545 MHz.
        range("Th", PIXEL, 8.169231, 9.654545, 0.000001);
        edge("tRSTW", RESET, 10_000, 9_999);
        edge("fSCL", I2C, 400, 400.001);
        supply("VDD", 3.1, 3.6);
        supply("VDDT", 2.8, 3.3);
        supply("VLED+", 23.2, 25.6);
        edge(
                "LED current",
                (host, milliamperes) -> host.backlightCurrent(Current.ofMilliamperes(milliamperes)),
                40,
                40.01);
        edge("SCL frequency", I2C, 400, 400.001);
        assertNoneLeft();
    }

    private void eve(String high) {
        Input duty = (host, percent) -> host.spiClock(ofMegahertz(10)).spiDuty(Duty.ofPercent(percent));
        edge("Tsclk", SPI, 30, 30.1);
        edge("Tsclk", SPI, 30.030030, 30.030031);
        edge("Max bus speed", SPI, 30, 30.000001);
        edge("clock", SPI, 30, 30.000001);
        edge("boot clock", (host, megahertz) -> host.bootClock(ofMegahertz(megahertz)), 11, 11.000001);
        edge(high, duty, 13, 12.99);
        edge("Tsckl", duty, 87, 87.01);
        edge("Tisu", duty, 97, 97.01);
        edge("PD_N low", RESET, 5_000_000, 4_999_999);
        edge("FSCL", I2C, 400, 400.001);
        edge("TLOW", i2cDuty(100), 53, 53.01);
        edge("THIGH", i2cDuty(100), 40, 39.99);
        edge("TLOW", i2cDuty(400), 48, 48.01);
        edge("THIGH", i2cDuty(400), 24, 23.99);
        supply("VDD", 3.1, 3.5);
        supply("VLED", 4.5, 5.5);
        range("PWM frequency", (host, hertz) -> host.backlightFrequency(ofHertz(hertz.longValue())), 250, 10_000, 1);
    }

    private void smallGlass(int longestHsync, int longestVsync) {
        range("Fclk", PIXEL, 8, 12, 0.000001);
        range("Tclk", PIXEL, 8, 12.048192, 0.000001);
        range("Tcw", PIXEL_DUTY, 40, 60, 0.01);
        axis("h", 480, new int[] {485, 598}, new int[] {3, 43}, new int[] {2, 75}, new int[] {2, longestHsync});
        axis("v", 272, new int[] {276, 321}, new int[] {2, 12}, new int[] {2, 37}, new int[] {2, longestVsync});
    }

    private void axis(String name, int active, int[] period, int[] back, int[] front, int[] sync) {
        Function<Function<Integer, Axis>, Input> input = axis -> (host, count) -> {
            VideoMode mode = checker.defaultMode().orElseThrow();
            Axis changed = axis.apply(count.intValue());
            // A line of 60 us, for the table that limits it in time as well.
            return host.videoMode(
                    name.equals("h")
                            ? mode.withHorizontal(changed).withPixelClock(ofHertz(changed.total() * 1_000_000L / 60))
                            : mode.withVertical(changed));
        };
        String prefix = "T" + name;
        range(prefix, input.apply(total -> new Axis(active, total - active, 0, 0)), period[0], period[1], 1);
        range(prefix + "disp", input.apply(size -> new Axis(size, 8, 2, 2)), active, active, 1);
        range(prefix + "bp", input.apply(porch -> new Axis(active, 8, 1, porch - 1)), back[0], back[1], 1);
        range(prefix + "fp", input.apply(porch -> new Axis(active, porch, 2, 2)), front[0], front[1], 1);
        range(prefix + "w", input.apply(pulse -> new Axis(active, 8, pulse, 0)), sync[0], sync[1], 1);
    }

    private VideoMode backPorchOfLine(int porch) {
        return checker.defaultMode().orElseThrow().withHorizontal(Axis.ofBackPorchIncludingSync(480, 8, 4, porch));
    }

    private VideoMode backPorchOfFrame(int porch) {
        return checker.defaultMode().orElseThrow().withVertical(Axis.ofBackPorchIncludingSync(272, 8, 4, porch));
    }

    private static Input inSyncMode(Function<Integer, VideoMode> mode) {
        return (host, porch) -> host.videoMode(mode.apply(porch.intValue()).withSyncMode(SyncMode.SYNC));
    }

    private static Input i2cDuty(int kilohertz) {
        return (host, percent) -> host.i2cClock(ofKilohertz(kilohertz)).i2cDuty(Duty.ofPercent(percent));
    }

    private void strobe(
            BiFunction<Configuration, Strobe, Configuration> setter,
            String cycle,
            int cycleNanos,
            String low,
            int lowNanos,
            String high,
            int highNanos) {
        edge(
                cycle,
                (host, nanos) -> setter.apply(host, strobe(lowNanos, nanos - lowNanos)),
                cycleNanos,
                cycleNanos - 1);
        edge(low, (host, nanos) -> setter.apply(host, strobe(nanos, 500)), lowNanos, lowNanos - 1);
        edge(high, (host, nanos) -> setter.apply(host, strobe(500, nanos)), highNanos, highNanos - 1);
    }

    private static Strobe strobe(double low, double high) {
        return new Strobe(Duration.ofNanos((long) low), Duration.ofNanos((long) high));
    }

    private void supply(String symbol, double least, double most) {
        range(symbol, (host, volts) -> host.supply(symbol, Voltage.ofVolts(volts)), least, most, 0.001);
    }

    private void range(String symbol, Input input, double least, double most, double step) {
        edge(symbol, input, least, Math.round((least - step) * 1e6) / 1e6);
        edge(symbol, input, most, Math.round((most + step) * 1e6) / 1e6);
    }

    private void edge(String symbol, Input input, double inside, double outside) {
        tried.add(symbol);
        List<Verdict> met = verdicts(symbol, input, inside);
        String place = checker.module() + " on " + hostInterface + ": " + symbol + " at ";
        assertWithMessage(place + inside).that(met).contains(Verdict.PASS);
        assertWithMessage(place + inside).that(met).doesNotContain(Verdict.FAIL);
        assertWithMessage(place + outside)
                .that(verdicts(symbol, input, outside))
                .contains(Verdict.FAIL);
    }

    private List<Verdict> verdicts(String symbol, Input input, double value) {
        return input.apply(checker.configure(hostInterface), value).check().results(symbol).stream()
                .map(LimitResult::verdict)
                .toList();
    }

    /** Takes the rows that no value can break: a hold time of 0, and a duty of 0 to 100 %. */
    private void assertNoneLeft(String... unbreakable) {
        tried.addAll(List.of(unbreakable));
        TimingReport defaults = checker.configure(hostInterface).check();
        assertThat(defaults.failures()).isEmpty();
        assertThat(defaults.results().stream()
                        .filter(result -> result.verdict() == Verdict.PASS
                                || result.reason().contains("not given"))
                        .filter(result -> result.limit()
                                .minimum()
                                .or(result.limit()::maximum)
                                .isPresent())
                        .filter(result -> !tried.contains(result.symbol()))
                        .toList())
                .isEmpty();
    }

    private void on(TimingChecker module, HostInterface wiring) {
        checker = module;
        hostInterface = wiring;
        tried.clear();
    }

    private interface Input extends BiFunction<Configuration, Double, Configuration> {}
}
