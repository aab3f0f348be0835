package dev.panelgen.examples.present;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.present.Walk.Rig;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Whatever came before, {@code present} leaves the picture of a full redraw. */
@PropertyDefaults(tries = 2, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RedrawTest {
    private static final int STEPS = 20;

    @Property(seed = "1", tries = 1)
    void onEachKindOfDcsLink(@ForAll long seed) {
        for (int kind = 0; kind < 3; kind++) {
            onDcs(kind, seed + kind);
        }
    }

    private static void onDcs(int kind, long seed) {
        var walk = new Walk<>(dcs(kind), dcs(kind), seed);
        walk.with(display -> display.scroll(walk.any(320), walk.any(9), walk.any(9)))
                .with(display -> display.readPixels(walk.any(200), walk.any(200), 3, 2))
                .with(display -> display.commands().caset(3, 9))
                .with(display -> display.commands().ramwr(0x123456, 0xFFFFFF))
                .with(display -> {
                    display.fill(walk.any(200), 5, 4, 4, 0xFF00);
                    display.present(new int[240 * 320]);
                    display.commands().ramwr();
                    display.commands().ramwrc(0xFF00FF, 0xFF00FF);
                })
                .run(STEPS, both -> {
                    int offset = walk.any(320);
                    both.forEach(display -> display.scroll(offset));
                });
    }

    @Property(seed = "2")
    void onEve(@ForAll long seed) {
        var walk = new Walk<>(eve(), eve(), seed);
        walk.with(display -> display.writeMemory(2 * walk.any(9999), new byte[] {1, 2, 3, 4}))
                .with(display ->
                        display.commands().memSet(walk.any(9999), 0x55, 99).submit())
                .with(display ->
                        display.frame().clear().memSet(walk.any(9999), 0x77, 99).show())
                .with(display -> display.frame().clearColorRgb(0xFF).clear().show())
                .with(RFE430W_EYW_DSG::releaseCanvas)
                .with(RFE430W_EYW_DSG::powerDown)
                .run(STEPS, both -> {});
    }

    @Property(seed = "3", tries = 1)
    void onRgb(@ForAll long seed) {
        for (PixelLayout layout : List.of(PixelLayout.RGB565, PixelLayout.XRGB8888)) {
            new Walk<>(rgb(layout), rgb(layout), seed + layout.bitsPerPixel()).run(STEPS, both -> {});
        }
    }

    private static Rig<WF24LTYAJDNN0> dcs(int kind) {
        HostInterface[] interfaces = {HostInterface.SPI_4WIRE, HostInterface.SPI_3WIRE, HostInterface.PARALLEL_16};
        var module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, interfaces[kind]);
        var wiring = switch (kind) {
            case 0 -> WF24LTYAJDNN0.spi4Wire(module.spi(), module.dc(), module.reset());
            case 1 -> WF24LTYAJDNN0.spi3Wire(module.spi(), module.reset());
            default ->
                WF24LTYAJDNN0.parallel16(module.parallel(), module.reset()).rgb666();
        };
        return new Rig<>(wiring.open(), module);
    }

    private static Rig<RFE430W_EYW_DSG> eve() {
        var module = new VirtualEveModule(RFE430W_EYW_DSG.PANEL);
        return new Rig<>(RFE430W_EYW_DSG.spiDual(module.spi()).open(), module);
    }

    private static Rig<WF43HSIAEDNGB> rgb(PixelLayout layout) {
        var module = new VirtualRgbModule(
                WF43HSIAEDNGB.PANEL, WF43HSIAEDNGB.TYPICAL_MODE, layout, 480 * layout.bytesPerPixel());
        return new Rig<>(WF43HSIAEDNGB.rgb(module.framebuffer(), module.disp()).open(), module);
    }
}
