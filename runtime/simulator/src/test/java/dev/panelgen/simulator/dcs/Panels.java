package dev.panelgen.simulator.dcs;

import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.Glass;
import dev.panelgen.dcs.Glass.ColorOrder;
import dev.panelgen.display.Size;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Source;
import dev.panelgen.units.Unit;
import java.time.Duration;
import java.util.List;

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
        int sleepIn = 0x10;
        int sleepOut = 0x11;
        return new DcsPanel(
                "TEST",
                controller,
                MEMORY,
                glass,
                Duration.ofNanos(10_000),
                List.of(
                        CommandWait.afterReset(millis("reset-to-command", 5)),
                        CommandWait.afterReset(millis("reset-to-wake", 120)).before(sleepOut),
                        CommandWait.after(0x01, millis("restart-to-wake", 120))
                                .before(sleepOut)
                                .ifAwake(),
                        CommandWait.after(sleepOut, millis("wake-to-command", 5)),
                        CommandWait.after(sleepOut, millis("wake-to-sleep", 120))
                                .before(sleepIn)));
    }

    private static Limit millis(String symbol, int least) {
        return Limit.of(symbol, Measure.WAIT, Unit.MILLISECONDS, new Source("ILI9341 specification", "Sleep Out"))
                .min(least);
    }
}
