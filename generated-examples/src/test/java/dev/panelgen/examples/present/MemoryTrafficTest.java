package dev.panelgen.examples.present;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What {@code present} sends to an EVE chip's canvas and to a framebuffer. */
class MemoryTrafficTest {
    private final int[] frame = new Random(1).ints(480 * 272).toArray();

    @Test
    void eveGetsNoiseAsItIsAndFlatColourDeflated() {
        var module = new VirtualEveModule(WF43WTYBEDSG0.PANEL);
        var display = WF43WTYBEDSG0.spi(module.spi()).open();
        Runnable present = () -> display.present(frame);
        display.fill(0);
        long payload = 2L * frame.length;
        assertThat(bytes(module, () -> display.draw(frame)) * 0.998).isAtMost((double) payload);
        assertThat(bytes(module, present) * 0.998).isAtMost((double) payload);
        assertThat(bytes(module, present)).isEqualTo(0);

        display.frame().clear().canvas().text(9, 9, 28, "over").show();
        display.awaitIdle();
        frame[0] ^= 0xFFFFFF;
        frame[frame.length - 1] ^= 0xFFFFFF;
        // One read finds the FIFO empty, and each pixel has an address.
        assertThat(bytes(module, present)).isAtMost(8 + 2 * (3 + 2));

        for (int row = 50; row < 150; row++) {
            Arrays.fill(frame, 480 * row + 101, 480 * row + 301, 0x2040FF);
        }
        assertThat(bytes(module, present)).isLessThan(2 * 200 * 100 / 10);
        Arrays.setAll(frame, i -> i / 480 * 0x0101);
        assertThat(bytes(module, present)).isLessThan(payload / 50);
    }

    @Test
    void aFramebufferGetsOnlyTheSpansThatChanged() {
        var module = new VirtualRgbModule(WF43HSIAEDNGB.PANEL, WF43HSIAEDNGB.TYPICAL_MODE, PixelLayout.XRGB8888, 1920);
        var display = WF43HSIAEDNGB.rgb(module.framebuffer(), module.disp()).open();
        Runnable present = () -> display.present(frame);
        assertThat(bytes(module, present)).isEqualTo(4 * frame.length);
        assertThat(bytes(module, present)).isEqualTo(0);
        frame[0] ^= 1;
        Arrays.fill(frame, 9000, 9010, 0x123456);
        assertThat(bytes(module, present)).isEqualTo(4 * 11);
    }

    private static long bytes(VirtualModule module, Runnable action) {
        long before = module.counters().bytes();
        action.run();
        return module.counters().bytes() - before;
    }
}
