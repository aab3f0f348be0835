package dev.panelgen.examples.timing;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.units.Frequency.ofHertz;
import static dev.panelgen.units.Frequency.ofKilohertz;
import static dev.panelgen.units.Frequency.ofMegahertz;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.examples.drivers.WF24LTYAJDNN0Timing;
import dev.panelgen.examples.drivers.WF43HSIAEDNGBTiming;
import dev.panelgen.examples.drivers.WF50FSYBGDSGATiming;
import dev.panelgen.timing.ClockDivider;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Duty;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Voltage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    @Test
    void aLineStandsAlone() {
        TimingReport report = WF24LTYAJDNN0Timing.spi4Wire()
                .spiClock(ofMegahertz(8))
                .vci(Voltage.ofVolts(3.4))
                .check();
        assertThat(report.results("twc").get(0).toString())
                .startsWith("twc  PASS  spi.period  125 ns  min 100 ns  margin +25 ns  (ILI9341 specification");
        assertThat(report.failures().toString())
                .isEqualTo(
                        "[VCI  FAIL  supply.voltage  3.4 V  min 2.5 V, max 3.3 V  margin -0.1 V  (WF24LTYAJDNN0 datasheet, section 5.1)]");
        assertThat(report.toString()
                        .lines()
                        .filter(line -> line.contains("FAIL"))
                        .count())
                .isEqualTo(1);
    }

    @Test
    void aValueIsNeverRoundedOntoItsLimit() {
        TimingReport report =
                WF24LTYAJDNN0Timing.spi4Wire().spiClock(ofHertz(10_000_001)).check();
        assertThat(report.results("twc").get(0).toString()).contains("FAIL  spi.period  99.99999 ns");
    }

    @Test
    void aWaiverOfTheClockCoversWhatFollowsFromIt() {
        var fast = WF24LTYAJDNN0Timing.spi4Wire().spiClock(ofMegahertz(32)).waive("twc", "short wires");
        assertThat(fast.check().passed()).isTrue();
        assertThat(fast.check().results(Verdict.WAIVED).stream()
                        .map(result -> result.symbol() + " " + result.reason())
                        .toList())
                .containsExactly(
                        "twc short wires",
                        "twrh short wires",
                        "twrl short wires",
                        "tds short wires",
                        "tdh short wires");
        assertThat(fast.readClock(ofMegahertz(7)).check().failures().get(0).symbol())
                .isEqualTo("trc");
        assertThrows(IllegalArgumentException.class, () -> fast.waive("twc", " "));
        assertThrows(IllegalArgumentException.class, () -> fast.waive("Tsclk", "another chip's"));
        assertThrows(IllegalArgumentException.class, () -> fast.waive("trc", "a read"));
    }

    @Test
    void theSlowestI2cTableThatAdmitsTheClockApplies() {
        assertThat(low(WF50FSYBGDSGATiming.spi()).limit().toString()).contains("min 1.3 us");
        assertThat(low(WF50FSYBGDSGATiming.spi().i2cClock(ofKilohertz(100)))
                        .limit()
                        .toString())
                .contains("min 4.7 us");
        assertThat(low(WF50FSYBGDSGATiming.spi().i2cClock(ofKilohertz(101)))
                        .limit()
                        .toString())
                .contains("min 1.3 us");
        assertThat(low(WF50FSYBGDSGATiming.spi().i2cClock(ofKilohertz(1000)))
                        .limit()
                        .toString())
                .contains("min 1.3 us");
        var full = WF50FSYBGDSGATiming.spi().i2cClock(ofKilohertz(400));
        assertThat(low(full).verdict()).isEqualTo(Verdict.NOT_MEASURED);
        assertThat(low(full.i2cDuty(Duty.HALF)).verdict()).isEqualTo(Verdict.FAIL);
        // A period of 2.6 us is 124.8 cycles of 48 MHz.
        assertThat(full.fastestI2cClock(ClockDivider.even(ofMegahertz(48))).divisor())
                .isEqualTo(126);
    }

    private static LimitResult low(WF50FSYBGDSGATiming.Spi host) {
        assertThat(host.check().results("TLOW")).hasSize(1);
        return host.check().results("TLOW").get(0);
    }

    /** A Raspberry Pi rounds its divisor up to an even number (drivers/spi/spi-bcm2835.c). */
    @ParameterizedTest
    @CsvSource({"250, 9.62, 31.25, 10", "400, 10, 28.57, 14", "500, 10, 31.25, 18", "200, 10, 25, 8"})
    void aRaspberryPisClocks(int input, double rated, double askedFor32, int eveDivisor) {
        ClockDivider pi = ClockDivider.even(ofMegahertz(input));
        ClockDivider.Setting fastest = WF24LTYAJDNN0Timing.spi4Wire().fastestSpiClock(pi);
        assertThat(fastest.clock().hertz() / 1e6).isWithin(0.005).of(rated);
        assertThat(pi.atMost(fastest.clock()).orElseThrow()).isEqualTo(fastest);
        assertThat(pi.atMost(ofMegahertz(32)).orElseThrow().clock().hertz() / 1e6)
                .isWithin(0.005)
                .of(askedFor32);
        assertThat(WF50FSYBGDSGATiming.spi().fastestSpiClock(pi).divisor()).isEqualTo(eveDivisor);
    }

    @Test
    void otherDividersOf250Megahertz() {
        var host = WF24LTYAJDNN0Timing.spi4Wire();
        assertThat(host.fastestSpiClock(ClockDivider.whole(ofMegahertz(250))).divisor())
                .isEqualTo(25);
        assertThat(host.fastestSpiClock(ClockDivider.powersOfTwo(ofMegahertz(250)))
                        .divisor())
                .isEqualTo(32);
    }

    /** A read takes at least 150 ns, which is 37.5 cycles, and a boot runs at up to 11 MHz, which is 22.7. */
    @Test
    void readsAndBootsHaveDivisorsOfTheirOwnThatNoWaiverChanges() {
        ClockDivider pi = ClockDivider.even(ofMegahertz(250));
        assertThat(WF24LTYAJDNN0Timing.spi4Wire()
                        .waive("twc", "short wires")
                        .fastestReadClock(pi)
                        .divisor())
                .isEqualTo(38);
        assertThat(WF50FSYBGDSGATiming.spi()
                        .waive("Tsclk", "short wires")
                        .fastestBootClock(pi)
                        .divisor())
                .isEqualTo(24);
    }

    @Test
    void aBacklightDutyIsHeldAgainstItsRange() {
        LimitResult duty = WF50FSYBGDSGATiming.spi()
                .backlightDuty(Duty.ofPercent(87.5))
                .check()
                .results("PWM duty")
                .get(0);
        assertThat(duty.verdict()).isEqualTo(Verdict.PASS);
        assertThat(duty.margin().orElseThrow().toString()).isEqualTo("12.5 %");
    }

    @Test
    void theFrameRateOfABus() {
        long pixels = 240 * 320;
        assertThat(WF24LTYAJDNN0Timing.spi4Wire().frameRate(16).amount())
                .isEqualTo(Rational.of(10_000_000, pixels * 16));
        assertThat(WF24LTYAJDNN0Timing.spi3Wire().frameRate(18).amount())
                .isEqualTo(Rational.of(10_000_000, pixels * 27));
        assertThat(WF24LTYAJDNN0Timing.parallel8().frameRate(16).amount())
                .isEqualTo(Rational.of(1_000_000_000, pixels * 2 * 66));
        assertThat(WF24LTYAJDNN0Timing.parallel18().frameRate(18).amount())
                .isEqualTo(Rational.of(1_000_000_000, pixels * 66));
        assertThat(WF50FSYBGDSGATiming.spiDual().frameRate(16).amount())
                .isEqualTo(Rational.of(30_000_000, 800 * 480 * 8));
    }

    @Test
    void theNearestLegalMode() {
        VideoMode sixty = WF43HSIAEDNGBTiming.rgb().nearestMode(ofHertz(60));
        assertThat(sixty.toString()).isEqualTo("480x272 in 531x292 at 9.30312 MHz, 60 Hz");
        assertThat(sixty.framePeriod().base()).isEqualTo(Rational.of(1, 60));
        // Lines last from 55 to 65 us, and a frame has from 276 to 321 of them.
        assertThat(rate(WF43HSIAEDNGBTiming.rgb().nearestMode(ofHertz(120))))
                .isWithin(0.001)
                .of(1e6 / 55 / 276);
        VideoMode slowest = WF43HSIAEDNGBTiming.rgb().nearestMode(ofHertz(1));
        assertThat(rate(slowest)).isWithin(0.001).of(1e6 / 65 / 321);
        assertThat(WF43HSIAEDNGBTiming.rgb().videoMode(slowest).check().failures())
                .isEmpty();
        assertThat(rate(WF50FSYBGDSGATiming.spi().nearestMode(ofHertz(30))))
                .isWithin(0.001)
                .of(23e6 / 896 / 504);
    }

    private static double rate(VideoMode mode) {
        return mode.frameRate().amount().toDecimal(9).doubleValue();
    }
}
