package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.timing.Source;
import java.util.List;

/**
 * A bare RGB panel: a module with no controller, which the host's display engine scans out.
 *
 * @param datasheet what every module states
 * @param panel its typical mode, limits, polarities and waits, each marked as stated or assumed
 * @param wiring the pins of its RGB bus
 * @param modeSource where the typical mode's clock is printed
 */
public record RgbModule(Datasheet datasheet, RgbPanel panel, Wiring wiring, Source modeSource) implements ModuleSpec {
    @Override
    public List<HostInterface> interfaces() {
        return List.of(HostInterface.RGB);
    }

    /** {@return whether a connector has that pin} A panel whose spec gives no connectors has DISP and no reset. */
    public boolean hasPin(PinRole role) {
        return role == PinRole.RESET ? !datasheet.pins(role).isEmpty() : datasheet.offers(role);
    }
}
