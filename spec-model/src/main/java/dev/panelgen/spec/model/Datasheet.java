package dev.panelgen.spec.model;

import dev.panelgen.display.Size;
import java.util.List;
import java.util.Optional;

/**
 * What every module's datasheet states, whatever its protocol.
 *
 * @param part the module's name and document
 * @param size the screen, seen upright
 * @param activeArea the screen's physical size, if stated
 * @param connectors empty where the spec gives no pins: the module then has all that its controller has
 * @param electrical ratings, supplies and backlight
 * @param timing the module's own timing tables, without its controller's
 * @param touch its touch sensor, if it has one
 */
public record Datasheet(
        Part part,
        Size size,
        Optional<ActiveArea> activeArea,
        List<Connector> connectors,
        List<Table> electrical,
        List<Table> timing,
        Optional<ModuleTouch> touch) {
    /** {@return the pins that have a role, on all connectors} */
    public List<Pin> pins(PinRole role) {
        return connectors.stream()
                .flatMap(connector -> connector.pins().stream())
                .filter(pin -> pin.roles().contains(role))
                .toList();
    }

    /** {@return whether a host can reach that signal} */
    public boolean offers(PinRole role) {
        return connectors.isEmpty() || !pins(role).isEmpty();
    }
}
