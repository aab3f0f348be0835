package dev.panelgen.timing.rules;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.VideoMode.Axis;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;

class VideoRulesTest {
    private static final Source SOURCE = new Source("sheet", "7");
    private static final VideoMode MODE = new VideoMode(
            Frequency.ofMegahertz(9),
            Axis.ofBackPorchIncludingSync(480, 8, 4, 43),
            Axis.ofBackPorchIncludingSync(272, 8, 4, 12),
            VideoMode.SyncMode.SYNC_DE,
            new Polarities(Level.ACTIVE_LOW, Level.ACTIVE_LOW, Level.ACTIVE_HIGH, Polarities.Edge.RISING));

    private static List<String> breaches(VideoMode mode, Limit limit) {
        return VideoRules.check(mode, List.of(limit)).stream()
                .map(Breach::toString)
                .toList();
    }

    @Test
    void aLinePeriodIsDecidedToTheHertz() {
        // 531 clocks take 65 us at 8,169,230.8 Hz and 55 us at 9,654,545.5 Hz.
        Limit period = Limit.of("Th", Measure.H_PERIOD, Unit.MICROSECONDS, SOURCE)
                .min(55)
                .max(65);
        assertThat(breaches(MODE.withPixelClock(Frequency.ofHertz(8_169_230)), period))
                .hasSize(1);
        assertThat(breaches(MODE.withPixelClock(Frequency.ofHertz(8_169_231)), period))
                .isEmpty();
        assertThat(breaches(MODE.withPixelClock(Frequency.ofHertz(9_654_545)), period))
                .isEmpty();
        assertThat(breaches(MODE.withPixelClock(Frequency.ofHertz(9_654_546)), period))
                .hasSize(1);
    }

    @Test
    void aBackPorchIsCountedAsItsTableCountsIt() {
        Limit porch = Limit.of("Thbp", Measure.H_BACK_PORCH, Unit.PIXEL_CLOCKS, SOURCE)
                .max(42);
        assertThat(breaches(MODE, porch)).isEmpty();
        assertThat(breaches(MODE, porch.includingSync()))
                .containsExactly(
                        "Thbp is 43 DCLK with the sync pulse, above its maximum of 42 DCLK (sheet, section 7)");
    }

    @Test
    void aTypicalValueBindsOnlyTheVisibleSize() {
        assertThat(breaches(
                        MODE,
                        Limit.of("Tv", Measure.V_PERIOD, Unit.LINES, SOURCE).typ(300)))
                .isEmpty();
        assertThat(breaches(
                        MODE,
                        Limit.of("Tvd", Measure.V_ACTIVE, Unit.LINES, SOURCE).typ(300)))
                .containsExactly("Tvd is 272 lines, but must be 300 lines (sheet, section 7)");
    }

    @Test
    void anAssumedRowRefusesNothing() {
        Limit clock = Limit.of("F", Measure.PIXEL_CLOCK, Unit.MEGAHERTZ, SOURCE).max("8.5");
        assertThat(breaches(MODE, clock)).hasSize(1);
        assertThat(breaches(MODE, clock.assumed())).isEmpty();
    }

    @Test
    void impossibleRowsAndAxesAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Limit.of("F", Measure.PIXEL_CLOCK, Unit.VOLTS, SOURCE));
        assertThrows(IllegalArgumentException.class, () -> Axis.ofBackPorchIncludingSync(480, 8, 75, 43));
        assertThrows(IllegalArgumentException.class, () -> new Axis(480, -1, 4, 39));
    }
}
