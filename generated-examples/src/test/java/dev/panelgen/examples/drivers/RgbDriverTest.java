package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.examples.drivers.WF43HSIAEDNGB.PANEL;
import static dev.panelgen.examples.drivers.WF43HSIAEDNGB.TYPICAL_MODE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.DisplayException;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RgbDriverTest {
    private static final int BLACK = 0xFF000000;
    private static final int RED = 0xFFFF0000;

    private static WF43HSIAEDNGB.Rgb wire(VirtualRgbModule module) {
        return WF43HSIAEDNGB.rgb(module.framebuffer(), module.disp());
    }

    static Stream<Arguments> badModes() {
        return Stream.of(
                Arguments.of(
                        TYPICAL_MODE.withPixelClock(Frequency.ofMegahertz(12)),
                        "Th is 44.25 us, below its minimum of 55 us (WF43HSIAEDNGB datasheet, section 7.1)"),
                Arguments.of(
                        TYPICAL_MODE.withHorizontal(new VideoMode.Axis(480, 8, 4, 43)),
                        "Thbp is 47 DCLK with the sync pulse, above its maximum of 43 DCLK"),
                Arguments.of(
                        TYPICAL_MODE.withVertical(new VideoMode.Axis(272, 1, 4, 8)),
                        "Tvfp is 1 lines, below its minimum of 2 lines"),
                Arguments.of(
                        TYPICAL_MODE.withPolarities(
                                TYPICAL_MODE.polarities().withSync(Level.ACTIVE_HIGH, Level.ACTIVE_LOW)),
                        "HSYNC is active high, but must be active low (WF43HSIAEDNGB datasheet, section 9.1)"));
    }

    @ParameterizedTest
    @MethodSource("badModes")
    void aModeOutsideTheDatasheetIsRefusedByDriverAndPanelAlike(VideoMode mode, String reason) {
        var module = new VirtualRgbModule(PANEL, mode);
        assertThat(assertThrows(DisplayException.class, wire(module)::open))
                .hasMessageThat()
                .contains(reason);
        module.reportVideoMode(false);
        assertThat(assertThrows(DisplayException.class, wire(module).videoMode(mode)::open))
                .hasMessageThat()
                .contains(reason);
        assertThat(module.counters().operations()).isEqualTo(0);
        assertThat(assertThrows(ProtocolViolation.class, wire(module)::open))
                .hasMessageThat()
                .contains(reason);
    }

    @Test
    void assumedFactsCanBeOverridden() {
        VideoMode mode = TYPICAL_MODE.withPolarities(
                TYPICAL_MODE.polarities().withDe(Level.ACTIVE_LOW).withSamplingEdge(Polarities.Edge.FALLING));
        var module = new VirtualRgbModule(PANEL, mode);
        var display = wire(module)
                .videoMode(mode)
                .backlight(module.backlight())
                .dispDelay(Duration.ofMillis(1))
                .backlightDelay(Duration.ofMillis(2))
                .open();
        assertThat(display.videoMode()).isEqualTo(mode);
        assertThat(module.transcript().text()).endsWith("wait 1 ms\nDISP high\nwait 2 ms\nBACKLIGHT high\n");
    }

    @Test
    void anotherScreensFramebufferIsRefused() {
        var module = new VirtualRgbModule(PANEL, TYPICAL_MODE.withHorizontal(new VideoMode.Axis(800, 8, 4, 4)));
        assertThat(assertThrows(DisplayException.class, wire(module)::open))
                .hasMessageThat()
                .contains("the framebuffer is 800x272, but the panel is 480x272");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sleepIsDarkAndKeepsThePicture(boolean withDisp) {
        var module = new VirtualRgbModule(PANEL);
        var display = (withDisp ? wire(module) : WF43HSIAEDNGB.rgbWithoutPins(module.framebuffer())).open();
        display.fill(RED);
        display.sleep();
        display.fill(1, 0, 1, 1, 0xFFFFFF);
        assertThat(module.screen().getRGB(0, 0, 2, 1, null, 0, 2)).isEqualTo(new int[] {BLACK, BLACK});
        display.wake();
        assertThat(module.screen().getRGB(0, 0, 2, 1, null, 0, 2)).isEqualTo(new int[] {RED, -1});
        display.close();
        assertThat(module.screen().getRGB(0, 0)).isEqualTo(BLACK);
        assertThrows(IllegalStateException.class, () -> display.fill(RED));
    }

    @Test
    void theBacklightStaysOffInSleep() {
        var module = new VirtualRgbModule(PANEL);
        var display = wire(module).backlight(module.backlight()).open();
        display.sleep();
        display.setBacklight(true);
        assertThat(module.backlight().isHigh()).isFalse();
        display.wake();
        assertThat(module.backlight().isHigh()).isTrue();
    }

    @Test
    void theDisplayWorksAgainAfterAnyOperationFails() {
        int failures = 0;
        for (int nth = 1; nth <= 13; nth++) {
            var module = new VirtualRgbModule(PANEL);
            var display = wire(module).backlight(module.backlight()).open();
            module.faults().failOperation(nth, 5);
            for (Runnable step :
                    new Runnable[] {display::init, () -> display.fill(RED), display::sleep, display::wake}) {
                try {
                    step.run();
                } catch (DisplayException e) {
                    failures++;
                    step.run();
                }
            }
            assertThat(module.screen().getRGB(479, 271)).isEqualTo(RED);
        }
        // Six operations in init, and two in each of the others.
        assertThat(failures).isEqualTo(12);
    }
}
