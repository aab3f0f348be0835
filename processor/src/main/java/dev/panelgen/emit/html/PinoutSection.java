package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.spec.model.Connector;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Each connector at a glance, and pin by pin. */
final class PinoutSection {
    private PinoutSection() {}

    static Html of(Datasheet sheet) {
        return Html.all(sheet.connectors().stream().map(PinoutSection::connector));
    }

    /** A role, and for a data line its bit, as in {@code rgb.red[3]}. */
    static String signal(PinRole role, Pin pin) {
        return role.isDataBus() && pin.bit().isPresent()
                ? role + "[" + pin.bit().getAsInt() + "]"
                : role.toString();
    }

    private static Html connector(Connector connector) {
        List<Pin> pins = connector.pins().stream()
                .sorted(Comparator.comparingInt(Pin::number))
                .toList();
        Grid grid = new Grid("Pin", "Name", "I/O", "Role", "Note");
        for (Pin pin : pins) {
            List<String> signals =
                    pin.roles().stream().map(role -> signal(role, pin)).toList();
            grid.row(pin.number(), Blocks.code(pin.name()), pin.direction(), Blocks.commas(signals), pin.note());
        }
        return Blocks.titled(
                connector.name(),
                Blocks.source(connector.source()),
                Blocks.note(connector.note()),
                tag("div.pins", pins.stream().map(pin -> tag("span." + kind(pin), tag("i", pin.number()), pin.name()))),
                tag(
                        "p.legend",
                        tag("span.power", "power"),
                        tag("span.signal", "signal"),
                        tag("span.strap", "strap"),
                        tag("span.spare", "no role")),
                grid.html());
    }

    private static String kind(Pin pin) {
        if (pin.roles().isEmpty()) {
            return pin.direction().equals(Optional.of(Pin.Direction.POWER)) ? "power" : "spare";
        }
        return pin.roles().contains(PinRole.STRAP) ? "strap" : "signal";
    }
}
