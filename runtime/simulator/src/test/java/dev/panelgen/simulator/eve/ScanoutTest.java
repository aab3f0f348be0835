package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.simulator.eve.Host.CLEAR;
import static dev.panelgen.simulator.eve.Host.DLSTART;
import static dev.panelgen.simulator.eve.Host.RAM_DL;
import static dev.panelgen.simulator.eve.Host.REG_DLSWAP;
import static dev.panelgen.simulator.eve.Words.POINTS;
import static dev.panelgen.simulator.eve.Words.at;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.InputPin.Edge;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ScanoutTest {
    private static final int REG_PWM_DUTY = 0x3020D4;

    private final Host host = Host.booted();
    private final VirtualEveModule module = host.module;

    @Test
    void aListShowsOnlyOnceItIsSwappedInAtTheEndOfAFrame() {
        host.write(RAM_DL, 0x02123456, CLEAR, 0);
        assertThat(host.pixel(799, 479)).isEqualTo(0);
        host.write(REG_DLSWAP, 2);
        assertThat(host.read(REG_DLSWAP)).isEqualTo(2);
        host.sleep(17);
        assertThat(host.read(REG_DLSWAP)).isEqualTo(0);
        assertThat(host.pixel(799, 479)).isEqualTo(0x123456);
        assertThat(module.displayList()).containsExactly(0x02123456, CLEAR, 0).inOrder();
    }

    @Test
    void framesFollowThePixelClock() {
        int before = module.register("REG_FRAMES");
        host.sleep(10_000);
        assertThat(module.register("REG_FRAMES") - before).isAnyOf(592, 593);
    }

    @Test
    void nothingShowsWithoutDispThePixelClockOrLight() {
        host.fifo(DLSTART, 0x02FFFFFF, CLEAR).show();
        for (int register : new int[] {0x30209C, Host.REG_PCLK, REG_PWM_DUTY}) {
            assertThat(host.pixel(0, 0)).isEqualTo(0xFFFFFF);
            int value = host.read(register);
            host.write(register, 0);
            assertThat(host.pixel(0, 0)).isEqualTo(0);
            host.write(register, value);
        }
    }

    @Test
    void brightnessFollowsTheDutyAndThePolarity() {
        Host inverted = new Host(true).boot();
        host.write(REG_PWM_DUTY, 32);
        inverted.write(REG_PWM_DUTY, 32);
        assertThat(module.brightness()).isEqualTo(0.25);
        assertThat(inverted.module.brightness()).isEqualTo(0.75);
    }

    @Test
    void rotationMovesTheOrigin() {
        host.begin().fifo(POINTS, at(10, 20)).show();
        int[][] places = {{10, 20}, {789, 459}, {20, 469}, {779, 10}, {789, 20}};
        for (int rotation = 0; rotation < places.length; rotation++) {
            host.write(0x302058, rotation);
            assertThat(host.pixel(places[rotation][0], places[rotation][1])).isEqualTo(0xFFFFFF);
            assertThat(module.tagAt(10, 20)).isEqualTo(255);
        }
    }

    @Test
    void theTagRegisterIsValidAfterTheNextFrame() {
        host.begin().fifo(0x0300002A, POINTS, at(10, 20)).show().module.settle();
        host.write(0x302074, 10, 20);
        assertThat(host.read(0x30207C)).isEqualTo(0);
        host.sleep(17);
        assertThat(host.read(0x30207C)).isEqualTo(42);
    }

    @Test
    void macrosMemoryAndHandlesActOnTheListOnShow() {
        host.begin().fifo(0x07180201, 0x08000201).show();
        host.begin().fifo(0x25000001, Words.BITMAPS, at(0, 0)).show();
        host.write(0x3020DC, Words.RED);
        host.write(0, 0xFF);
        assertThat(host.pixel(0, 0)).isEqualTo(0xFF0000);
        host.write(0, 0x80);
        assertThat(host.pixel(0, 0)).isEqualTo(0x800000);
    }

    @Test
    void anEnabledFlagPullsTheInterruptLineUntilItIsRead() {
        host.read(0x3020A8);
        host.write(0x3020AC, 1, 0x40);
        host.fifo(0xFFFFFF02, 30);
        assertThat(module.interrupt().awaitEdge(Edge.FALLING, Duration.ofMillis(29)))
                .isFalse();
        assertThat(module.interrupt().awaitEdge(Edge.FALLING, Duration.ofMillis(2)))
                .isTrue();
        assertThat(module.interrupt().isHigh()).isFalse();
        assertThat(host.read(0x3020A8)).isEqualTo(0x60);
        assertThat(module.interrupt().isHigh()).isTrue();
    }

    @Test
    void refusesToLookAtWhatIsNotThere() {
        assertThat(assertThrows(IllegalArgumentException.class, () -> module.register("HCYCLE")))
                .hasMessageThat()
                .contains("such as REG_HCYCLE");
        assertThrows(IllegalArgumentException.class, () -> module.memory(0x3FFFFF, 2));
    }
}
