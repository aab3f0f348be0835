package dev.panelgen.examples;

import dev.panelgen.display.Display;
import dev.panelgen.display.TestCard;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.touch.Touch;
import dev.panelgen.touch.TouchListener;
import dev.panelgen.touch.TouchWiring;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Presses each module that has touch, and marks on its screen where the driver says the finger was. */
final class TouchDemo {
    private static final int MARK = 0xFF00C8;
    private static final int STEPS = 12;

    private TouchDemo() {}

    static void run(Path folder) throws IOException {
        var shield = new VirtualEveModule(WF43WTYBEDSG0.PANEL);
        try (var display = WF43WTYBEDSG0.spi(shield.spi()).open()) {
            var finger = shield.attachTouch(WF43WTYBEDSG0.TOUCH);
            stroke(display, shield, finger, display.touch(finger.i2c()), folder);
        }
        var raystar = new VirtualEveModule(RFE430W_EYW_DSG.PANEL);
        try (var display = RFE430W_EYW_DSG.spi(raystar.spi()).open()) {
            var finger = raystar.attachTouch(RFE430W_EYW_DSG.TOUCH);
            stroke(display, raystar, finger, display.touch(finger.i2c()).reset(finger.reset()), folder);
        }
        var large = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
        try (var display = WF50FSYBGDSGA.spi(large.spi()).open()) {
            var finger = large.attachTouch(WF50FSYBGDSGA.TOUCH);
            stroke(display, large, finger, display.touch(finger.i2c()).interrupt(finger.interrupt()), folder);
        }
        var panel = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        try (var display = WF43HSIAEDNGB.rgb(panel.framebuffer(), panel.disp()).open()) {
            var finger = panel.attachTouch(WF43HSIAEDNGB.TOUCH);
            stroke(display, panel, finger, display.touch(finger.i2c()).interrupt(finger.interrupt()), folder);
        }
    }

    private static void stroke(
            Display display, VirtualModule module, VirtualTouch finger, TouchWiring<?> wiring, Path folder)
            throws IOException {
        TestCard.drawOn(display);
        List<String> heard = new ArrayList<>();
        TouchListener marker = (kind, id, x, y) -> {
            int radius = kind == Touch.Kind.MOVE ? 4 : 12;
            display.fill(x - radius - 2, y - radius - 2, 2 * radius + 5, 2 * radius + 5, 0xFFFFFF);
            display.fill(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, MARK);
            if (kind != Touch.Kind.MOVE) {
                heard.add(kind + " at (" + x + ", " + y + ")");
            }
        };
        Duration limit = Duration.ofSeconds(1);
        int width = display.width();
        int height = display.height();
        try (Touch touch = wiring.open()) {
            finger.press(0, width / 4, height * 3 / 4);
            touch.await(limit, marker);
            for (int step = 1; step <= STEPS; step++) {
                finger.drag(0, width / 4 + width * step / (2 * STEPS), height * 3 / 4 - height * step / (2 * STEPS));
                touch.await(limit, marker);
            }
            finger.lift(0);
            touch.await(limit, marker);
        }
        Demo.save(
                display,
                module,
                "a touch, " + String.join(" and ", heard) + ",",
                folder.resolve(display.name() + "-touch.png"));
    }
}
