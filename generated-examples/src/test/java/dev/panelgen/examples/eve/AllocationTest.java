package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.examples.Dashboard;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.benchmark.Rig;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void framesAndDrawingAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var display = WF50FSYBGDSGA.spi(idleChip()).open();
        Dashboard dashboard = new Dashboard(display);
        int[] pixels = new int[800 * 480];
        int[] spritePixels = new int[64 * 64];
        var sprite = display.upload(spritePixels, 64, 64);
        // Too few rounds for the JIT to hide an allocation. The first sizes buffers, and any may link a class.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            dashboard.show(round);
            display.replacePixels(sprite, spritePixels);
            display.draw(pixels);
            Arrays.fill(pixels, 0, 90_000, round << 4);
            pixels[300_000] = round << 4;
            display.present(pixels);
            display.fill(-5, 7, 30, 40, round);
            display.frame()
                    .canvas()
                    .toggle(1, 2, 3, 27, 0, "\u20AC", "\uD83D\uDE00")
                    .show();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isEqualTo(0);
    }

    @Test
    void typedRegistersAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var display = WF50FSYBGDSGA.spi(idleChip()).open();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            display.registers().readFrames();
            display.registers().writeTagX(300 + round);
            display.registers().readGpioxGpio0();
            display.registers().writeGpioxGpio0(true);
            display.registers().writePwmDuty(round);
            display.registers().writeGpioxGpioDrive(display.registers().readGpioxGpioDrive());
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isEqualTo(0);
    }

    /** Swallows writes, and reads as a BT815 with nothing to do: REG_ID, ROM_CHIPID and REG_CMDB_SPACE. */
    private static SpiBus idleChip() {
        return new Rig(Rig.COUNTING).spi(Map.of(0x302000, 0x7C, 0x0C0000, 0x00011508, 0x302574, 0xFFC));
    }
}
