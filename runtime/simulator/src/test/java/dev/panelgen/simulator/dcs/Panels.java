package dev.panelgen.simulator.dcs;

import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.DcsWait;
import dev.panelgen.dcs.Glass;
import dev.panelgen.dcs.Glass.ColorOrder;
import dev.panelgen.display.Size;
import dev.panelgen.timing.Source;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** Modules to test with. The waits are those of the ILI9341 specification. */
final class Panels {
    static final Size MEMORY = new Size(240, 320);
    static final AddressOrder PLAIN = new AddressOrder(false, false, false);

    /** Common TN glass: upright at MADCTL 48. */
    static final DcsPanel ILI9341 = ili9341(false);

    static final DcsPanel ST7789 = of("ST7789V", new Glass(MEMORY, 0, 0, PLAIN, ColorOrder.RGB, false));

    private Panels() {}

    static DcsPanel ili9341(boolean inverted) {
        return of("ILI9341V", new Glass(MEMORY, 0, 0, new AddressOrder(true, false, false), ColorOrder.BGR, inverted));
    }

    static DcsPanel of(String controller, Glass glass) {
        OptionalInt none = OptionalInt.empty();
        OptionalInt sleepIn = OptionalInt.of(0x10);
        OptionalInt sleepOut = OptionalInt.of(0x11);
        Source source = new Source("ILI9341 specification", "Sleep Out");
        return new DcsPanel(
                "TEST",
                controller,
                MEMORY,
                glass,
                Duration.ofNanos(10_000),
                List.of(
                        new DcsWait("reset-to-command", none, none, Duration.ofMillis(5), false, source),
                        new DcsWait("reset-to-wake", none, sleepOut, Duration.ofMillis(120), false, source),
                        new DcsWait(
                                "restart-to-wake",
                                OptionalInt.of(0x01),
                                sleepOut,
                                Duration.ofMillis(120),
                                true,
                                source),
                        new DcsWait("wake-to-command", sleepOut, none, Duration.ofMillis(5), false, source),
                        new DcsWait("wake-to-sleep", sleepOut, sleepIn, Duration.ofMillis(120), false, source)));
    }
}
