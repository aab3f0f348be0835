package dev.panelgen.emit.java;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.Wiring;
import java.util.ArrayList;
import java.util.List;

/** Javadoc list items that say which connector pin goes where. */
public final class PinDoc {
    private PinDoc() {}

    /** {@return where the pin table is printed, to follow a sentence; empty if the spec has none} */
    public static String source(Datasheet datasheet) {
        return datasheet.connectors().isEmpty()
                ? ""
                : " " + Doc.cite(datasheet.connectors().get(0).source());
    }

    /** {@return an item for each of a bus's signals, with a run of neighbouring data pins as one} */
    public static List<String> signals(Wiring wiring) {
        List<String> items = new ArrayList<>();
        List<Wiring.Use> uses = wiring.pins();
        int start = 0;
        for (int end = 1; end <= uses.size(); end++) {
            if (end == uses.size() || !continues(uses.get(end - 1), uses.get(end))) {
                items.add(run(uses.get(start), uses.get(end - 1), wiring.hostInterface()));
                start = end;
            }
        }
        return items;
    }

    /** {@return an item for each pin with a role} */
    public static List<String> pins(Datasheet datasheet, PinRole role) {
        return datasheet.pins(role).stream().map(pin -> item(pin, signal(role))).toList();
    }

    /** {@return an item for each pin that is tied to choose the interface} */
    public static List<String> straps(Wiring wiring) {
        return wiring.straps().stream()
                .map(strap -> item(strap.pin(), strap.high() ? "tie high" : "tie low"))
                .toList();
    }

    private static boolean continues(Wiring.Use previous, Wiring.Use next) {
        return next.role().isDataBus()
                && next.role() == previous.role()
                && next.pin().connector().equals(previous.pin().connector())
                && next.pin().number() == previous.pin().number() + 1
                && bit(next) == bit(previous) + 1;
    }

    private static String run(Wiring.Use first, Wiring.Use last, HostInterface hostInterface) {
        boolean optional = first.role() == PinRole.SPI_MISO
                && (hostInterface == HostInterface.SPI_4WIRE || hostInterface == HostInterface.SPI_3WIRE);
        String signal = signal(first.role()) + (optional ? ", only for reading" : "");
        if (first.equals(last)) {
            return item(first.pin(), first.role().isDataBus() ? signal + " bit " + bit(first) : signal);
        }
        return Prose.javadoc(first.pin().connector() + " pins " + first.pin().number() + " to "
                + last.pin().number() + ", " + first.pin().name() + " to "
                + last.pin().name() + ": " + signal + " bits " + bit(first) + " to " + bit(last));
    }

    private static int bit(Wiring.Use use) {
        return use.pin().bit().orElse(0);
    }

    private static String item(Pin pin, String use) {
        return Prose.javadoc(pin.connector() + " pin " + pin.number() + ", " + pin.name() + ": " + use);
    }

    private static String signal(PinRole role) {
        return switch (role) {
            case SPI_CLOCK -> "SPI clock";
            case SPI_SELECT, PARALLEL_SELECT -> "chip select";
            case SPI_MOSI -> "data into the module (MOSI)";
            case SPI_MISO -> "data out of the module (MISO)";
            case SPI_IO2 -> "data line 2";
            case SPI_IO3 -> "data line 3";
            case SPI_DC, PARALLEL_DC -> "data/command";
            case PARALLEL_WRITE -> "write strobe";
            case PARALLEL_READ -> "read strobe";
            case PARALLEL_DATA -> "data";
            case RGB_CLOCK -> "pixel clock";
            case RGB_HSYNC -> "horizontal sync";
            case RGB_VSYNC -> "vertical sync";
            case RGB_DE -> "data enable";
            case RGB_DISP -> "display on";
            case RGB_RED -> "red";
            case RGB_GREEN -> "green";
            case RGB_BLUE -> "blue";
            case TOUCH_SCL -> "I2C clock";
            case TOUCH_SDA -> "I2C data";
            default -> role.toString().replace('.', ' ');
        };
    }
}
