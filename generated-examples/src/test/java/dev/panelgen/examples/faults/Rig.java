package dev.panelgen.examples.faults;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Display;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.touch.Touch;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Supplier;

/** A family's virtual module, and the means to open its generated driver. */
record Rig(String name, VirtualModule module, Supplier<Display> wiring) {
    private static final int SIDE = 48;

    enum Family {
        DCS,
        EVE,
        RGB
    }

    /** A virtual touch chip, and the means to open its driver. */
    record Sensor(VirtualTouch finger, Supplier<Touch> wiring) {
        Touch open() {
            return wiring.get();
        }
    }

    static Rig of(Family family) {
        return switch (family) {
            case DCS -> {
                var dcs = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, HostInterface.SPI_4WIRE);
                yield new Rig("WF24LTYAJDNN0", dcs, WF24LTYAJDNN0.spi4Wire(dcs.spi(), dcs.dc(), dcs.reset())::open);
            }
            case EVE -> {
                var eve = new VirtualEveModule(RFE430W_EYW_DSG.PANEL);
                yield new Rig(
                        "RFE430W-EYW-DSG", eve, RFE430W_EYW_DSG.spi(eve.spi()).powerDown(eve.powerDown())::open);
            }
            case RGB -> {
                var rgb = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
                yield new Rig(
                        "WF43HSIAEDNGB",
                        rgb,
                        WF43HSIAEDNGB.rgb(rgb.framebuffer(), rgb.disp()).backlight(rgb.backlight())::open);
            }
        };
    }

    Display open() {
        return wiring.get();
    }

    Sensor attachTouch(Display display) {
        if (display instanceof RFE430W_EYW_DSG eve) {
            VirtualTouch finger = module.attachTouch(RFE430W_EYW_DSG.TOUCH);
            return new Sensor(finger, eve.touch(finger.i2c()).reset(finger.reset())::open);
        }
        VirtualTouch finger = module.attachTouch(WF43HSIAEDNGB.TOUCH);
        return new Sensor(finger, ((WF43HSIAEDNGB) display).touch(finger.i2c()).reset(finger.reset())::open);
    }

    /** A black frame with a square in its corner, whose colour differs from one number to the next. */
    static int[] frame(Display display, int number) {
        int[] frame = new int[display.width() * display.height()];
        for (int y = 0; y < SIDE; y++) {
            Arrays.fill(frame, y * display.width(), y * display.width() + SIDE, 0x800000 | (number % 32) << 11);
        }
        return frame;
    }

    /** Compares the whole glass, in the bits of RGB565. */
    void assertShows(int[] frame) {
        BufferedImage screen = module.screen();
        int[] shown = screen.getRGB(0, 0, screen.getWidth(), screen.getHeight(), null, 0, screen.getWidth());
        Arrays.setAll(shown, i -> shown[i] & 0xF8FCF8);
        assertThat(Arrays.mismatch(shown, frame)).isEqualTo(-1);
    }

    /** Presents a frame, which must then be on the glass. */
    void assertPresents(Display display, int number) {
        int[] frame = frame(display, number);
        display.present(frame);
        assertShows(frame);
    }
}
