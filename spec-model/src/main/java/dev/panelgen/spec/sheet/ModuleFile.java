package dev.panelgen.spec.sheet;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.ActiveArea;
import dev.panelgen.spec.model.Connector;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.touch.TouchKey;
import dev.panelgen.timing.Source;
import java.util.List;
import java.util.Optional;

/**
 * A module's spec as far as it could be read, before it is held against its controller.
 *
 * @param connectorsSound whether the connectors were read without an error, so that a missing pin is really missing
 * @param touchKey the touch sensor as it is written
 * @param touch that sensor, once its chip has been found
 * @param barePanel present if the module names no controller
 */
public record ModuleFile(
        Part part,
        Optional<Panel> panel,
        List<Connector> connectors,
        boolean connectorsSound,
        List<Shapes.Keyed<HostInterface, Selection>> interfaces,
        Optional<Located<List<DcsPixelFormat>>> pixelFormats,
        List<Table> electrical,
        List<Table> timing,
        Optional<TouchKey> touchKey,
        Optional<ModuleTouch> touch,
        Optional<Init> init,
        Optional<RgbSection> barePanel) {
    /** {@return what every module states, if the panel could be read} */
    public Optional<Datasheet> datasheet() {
        return panel.map(
                glass -> new Datasheet(part, glass.size(), glass.activeArea(), connectors, electrical, timing, touch));
    }

    /** {@return this file with its touch sensor resolved} */
    public ModuleFile with(ModuleTouch resolved) {
        return new ModuleFile(
                part,
                panel,
                connectors,
                connectorsSound,
                interfaces,
                pixelFormats,
                electrical,
                timing,
                touchKey,
                Optional.of(resolved),
                init,
                barePanel);
    }

    /** The {@code panel} key. All but the size and the active area are for DCS modules. */
    public record Panel(
            Size size,
            Optional<ActiveArea> activeArea,
            Optional<List<Integer>> offset,
            Optional<AddressOrder> upright,
            Optional<Located<Glass.ColorOrder>> colorOrder,
            Optional<Located<Boolean>> inverted,
            Position position) {}

    /** How one interface is selected. */
    public record Selection(List<Shapes.Keyed<String, Boolean>> straps, String note) {}

    /** The {@code init} key. */
    public record Init(List<Step> steps, Source source, Position position) {}
}
