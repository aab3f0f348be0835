package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.simulator.eve.PowerState;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The BACKLIGHT pin is low while DISP is low or the core is stopped, which lights one of the two kinds of board. */
@ParameterizedClass
@EnumSource(BacklightPolarity.class)
class DarknessTest {
    private static final List<Consumer<RFE430W_EYW_DSG>> STATES = List.of(
            RFE430W_EYW_DSG::wake,
            RFE430W_EYW_DSG::sleep,
            RFE430W_EYW_DSG::standby,
            RFE430W_EYW_DSG::deepSleep,
            RFE430W_EYW_DSG::powerDown);

    @Parameter
    BacklightPolarity polarity;

    private Bench bench;

    @BeforeEach
    void makeABoardOfThatPolarity() {
        EvePanel panel = RFE430W_EYW_DSG.PANEL;
        bench = new Bench(new EvePanel(
                panel.module(),
                panel.controller(),
                panel.size(),
                panel.memoryBytes(),
                panel.powerDownPulse(),
                panel.powerUpWait(),
                panel.bootClock(),
                polarity));
    }

    @Test
    void sleepIsDarkFromEveryState() {
        for (var state : STATES) {
            var display = open();
            state.accept(display);
            display.sleep();
            assertThat(bench.module.brightness()).isEqualTo(0);
            display.wake();
            bench.assertDraws(display);
        }
    }

    @Test
    void closeIsDarkFromEveryState() {
        for (var state : STATES) {
            var display = open();
            state.accept(display);
            display.close();
            assertThat(bench.module.brightness()).isEqualTo(0);
        }
    }

    @Test
    void sleepStaysDarkThroughDrawingAndStopsTheCoreWhereItCan() {
        var display = open();
        display.sleep();
        display.fill(0x00FF00);
        display.setBacklight(0.75);
        assertThat(bench.module.brightness()).isEqualTo(0);
        assertThat(bench.module.powerState())
                .isEqualTo(polarity == BacklightPolarity.ACTIVE_LOW ? PowerState.ACTIVE : PowerState.SLEEP);
        display.wake();
        assertThat(bench.module.brightness()).isEqualTo(0.75);
        assertThat(bench.pixel(9, 9)).isEqualTo(0x00FF00);
    }

    private RFE430W_EYW_DSG open() {
        return RFE430W_EYW_DSG
                .spiQuad(bench.module.spi())
                .backlightPolarity(polarity)
                .open();
    }
}
