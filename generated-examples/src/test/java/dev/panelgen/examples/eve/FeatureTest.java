package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.Rotation;
import dev.panelgen.eve.EveImage;
import dev.panelgen.examples.Dashboard;
import dev.panelgen.examples.drivers.BT815.Interrupt;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.eve.PowerState;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.EnumSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureTest {
    private final Bench bench = new Bench(WF50FSYBGDSGA.PANEL);
    private final WF50FSYBGDSGA.Wiring wiring = WF50FSYBGDSGA.spiQuad(bench.module.spi());

    @Test
    void deepSleepAndStandbyKeepThePictureAndTakeDrawing() {
        var display = wiring.open();
        display.fill(0xFF0000);
        display.deepSleep();
        display.fill(0, 0, 4, 4, 0x00FF00);
        assertThat(bench.module.powerState()).isEqualTo(PowerState.SLEEP);
        assertThat(bench.module.register("REG_PWM_DUTY")).isEqualTo(128);
        assertThat(bench.pixel(9, 9)).isEqualTo(0);
        display.standby();
        assertThat(bench.module.powerState()).isEqualTo(PowerState.STANDBY);
        display.wake();
        assertThat(bench.pixel(0, 0)).isEqualTo(0x00FF00);
        assertThat(bench.pixel(9, 9)).isEqualTo(0xFF0000);
    }

    @Test
    void theCanvasComesBackAfterAListThatWasSentWithAResult() {
        var display = wiring.open();
        display.fill(0xFF0000);
        display.commands().dlStart().clear().display().swap().memCrc(0, 4);
        display.fill(0x0000FF);
        display.awaitIdle();
        assertThat(bench.pixel(9, 9)).isEqualTo(0x0000FF);
    }

    @Test
    void powerDownLosesImagesAndKeepsSettings() {
        var display = wiring.rotation(Rotation.DEGREES_180).open();
        display.setBacklight(0.75);
        display.setBacklightFrequency(Frequency.ofKilohertz(4));
        EveImage image = display.upload(new int[1], 1, 1);
        display.fill(0xFF0000);
        display.powerDown();
        assertThat(bench.module.powerState()).isEqualTo(PowerState.POWER_DOWN);
        assertThrows(IllegalStateException.class, image::address);
        display.fill(0, 0, 1, 1, 0x0000FF);
        assertThat(bench.pixel(799, 479)).isEqualTo(0x0000FF);
        assertThat(bench.pixel(0, 0)).isEqualTo(0);
        assertThat(bench.module.brightness()).isEqualTo(0.75);
        assertThat(bench.module.register("REG_PWM_HZ")).isEqualTo(4000);
        assertThrows(IllegalArgumentException.class, () -> display.setBacklightFrequency(Frequency.ofHertz(249)));
    }

    @ParameterizedTest
    @EnumSource(Rotation.class)
    void tagsAreFoundWhereTheyWereDrawn(Rotation rotation) {
        var display = wiring.rotation(rotation).open();
        for (int tag = 1; tag < 4; tag++) {
            display.frame()
                    .clear()
                    .tag(tag)
                    .button(10, 20, 140, 50, 29, "Start")
                    .show();
            assertThat(display.tagAt(30, 40)).isEqualTo(tag);
        }
        assertThat(display.tagAt(300, 40)).isEqualTo(0);
        assertThat(display.tagAt(-1, 5000)).isEqualTo(0);
    }

    @Test
    void anotherThreadFindsTagsWhileFramesAreShown() {
        var display = wiring.open();
        Dashboard dashboard = new Dashboard(display);
        dashboard.show(0);
        var touches = CompletableFuture.supplyAsync(() -> IntStream.range(0, 6)
                .mapToObj(i -> i % 2 == 0 ? display.tagAt(660, 415) : display.tagAt(690, 280))
                .toList());
        for (int minute = 0; minute < 20; minute++) {
            dashboard.show(minute);
        }
        assertThat(touches.join().subList(4, 6))
                .containsExactly(Dashboard.BOOST, Dashboard.FAN)
                .inOrder();
        assertThat(touches.join().stream().distinct().count()).isEqualTo(2);
        display.awaitIdle();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void interruptsComeByPinOrByPolling(boolean pin) {
        var display = (pin ? wiring.interrupt(bench.module.interrupt()) : wiring).open();
        display.enableInterrupts(EnumSet.of(Interrupt.SWAP));
        assertThat(display.awaitInterrupts(Duration.ofMillis(50))).isEmpty();
        for (int round = 0; round < 2; round++) {
            Duration before = bench.module.clock().elapsed();
            display.frame().clear().show();
            assertThat(display.awaitInterrupts(Duration.ofSeconds(1))).containsExactly(Interrupt.SWAP);
            assertThat(bench.module.clock().elapsed().minus(before)).isLessThan(Duration.ofMillis(40));
        }
    }
}
