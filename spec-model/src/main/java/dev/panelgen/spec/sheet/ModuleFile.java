package dev.panelgen.spec.sheet;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.ClockSource;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.ActiveArea;
import dev.panelgen.spec.model.Connector;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.touch.TouchKey;
import dev.panelgen.timing.Source;
import dev.panelgen.units.Frequency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A module's spec as far as it could be read, before it is held against its controller.
 *
 * @param connectorsSound whether the connectors were read without an error, so that a missing pin is really missing
 * @param timingSound the same of the timing tables
 * @param ownDcsKeys the keys for DCS modules that stand outside the panel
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
        boolean timingSound,
        Optional<TouchKey> touchKey,
        Optional<ModuleTouch> touch,
        Optional<Init> init,
        List<Located<String>> ownDcsKeys,
        Eve eve,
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
                timingSound,
                touchKey,
                Optional.of(resolved),
                init,
                ownDcsKeys,
                eve,
                barePanel);
    }

    /** {@return the keys that only a DCS module may have} */
    public List<Located<String>> dcsKeys() {
        return Stream.concat(ownDcsKeys.stream(), panel.stream().flatMap(glass -> glass.dcsKeys().stream()))
                .toList();
    }

    /** The keys that only an EVE module may have, and which of them stand in the file. */
    public record Eve(
            Optional<Fact<ClockSource>> clockSource,
            Optional<Fact<BacklightPolarity>> backlightPolarity,
            Optional<Located<Frequency>> systemClock,
            List<Located<String>> keys) {}

    /** The {@code panel} key. All but the size and the active area are for DCS modules. */
    public record Panel(
            Size size,
            Optional<ActiveArea> activeArea,
            Optional<List<Integer>> offset,
            Optional<AddressOrder> upright,
            Optional<Located<Glass.ColorOrder>> colorOrder,
            Optional<Located<Boolean>> inverted,
            List<Located<String>> dcsKeys,
            Position position) {}

    /** How one interface is selected. */
    public record Selection(List<Shapes.Keyed<String, Boolean>> straps, String note) {}

    /** The {@code init} key. */
    public record Init(List<Step> steps, Source source, Position position) {}
}
