package dev.panelgen.spec.rgb;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.rgb.RgbSignal;
import dev.panelgen.rgb.RgbWait;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.spec.model.Wiring;
import dev.panelgen.spec.sheet.ModuleFile;
import dev.panelgen.spec.sheet.RgbSection;
import dev.panelgen.spec.sheet.Wirings;
import dev.panelgen.spec.timing.DefaultRates;
import dev.panelgen.spec.yaml.Node;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.VideoMode.SyncMode;
import dev.panelgen.timing.rules.BusRates;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the spec of a module that names no controller, and makes the model. */
public final class RgbResolver {
    private static final Duration ASSUMED_DISP_DELAY = Duration.ofMillis(10);
    private static final Duration ASSUMED_BACKLIGHT_DELAY = Duration.ofMillis(250);

    private final ModuleFile file;
    private final RgbSection section;
    private final Findings findings;
    private final Source document;

    private RgbResolver(ModuleFile file, Findings findings) {
        this.file = file;
        this.section = file.barePanel().orElseThrow();
        this.findings = findings;
        document = new Source(file.part().document(), "");
    }

    /** {@return the module, unless an error has been reported} The root is the tree that the file was read from. */
    public static Optional<RgbModule> resolve(ModuleFile file, Node.Mapping root, Findings findings) {
        if (ForeignKeys.lacksController(file, root, findings)) {
            return Optional.empty();
        }
        // A row that could not be read would be reported again, as missing.
        boolean wholeFile = !findings.hasErrors();
        ForeignKeys.check(file, root, findings);
        List<Wiring> wirings = Wirings.resolve(file, List.of(HostInterface.RGB), findings);
        return wholeFile ? new RgbResolver(file, findings).module(wirings) : Optional.empty();
    }

    private Optional<RgbModule> module(List<Wiring> wirings) {
        VideoTables tables = new VideoTables(file.timing(), findings);
        if (tables.limits().isEmpty()) {
            findings.add(
                    file.part().position(),
                    Code.MISSING_KEY,
                    "a module without 'controller' is a bare RGB panel, and this one has no RGB timing table",
                    "name its controller, or add a table under 'timing' with the pixel clock, porches and sync pulses");
            return Optional.empty();
        }
        SyncMode syncMode = wirings.stream().findFirst().map(this::syncMode).orElse(SyncMode.SYNC_DE);
        Optional<VideoMode> mode = tables.typicalMode(file.panel().orElseThrow().size(), syncMode, polarities());
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        Fact<Duration> pulse =
                new DefaultRates(file.timing(), HostInterface.RGB, document.document()).get(BusRates::resetPulse);
        RgbPanel panel = new RgbPanel(
                file.part().name(),
                mode.orElseThrow(),
                tables.limits(),
                statedPolarities(),
                new RgbWait(pulse.value(), pulse.source(), pulse.isAssumed()),
                dispDelay(),
                stated(section.backlightDelay()).orElse(RgbWait.assumed(ASSUMED_BACKLIGHT_DELAY, document)));
        return Optional.of(new RgbModule(
                file.datasheet().orElseThrow(),
                panel,
                wirings.get(0),
                tables.clockRow().orElseThrow().value().source()));
    }

    private SyncMode syncMode(Wiring wiring) {
        List<PinRole> roles = wiring.pins().stream().map(Wiring.Use::role).toList();
        boolean sync = roles.contains(PinRole.RGB_HSYNC) && roles.contains(PinRole.RGB_VSYNC);
        boolean de = roles.contains(PinRole.RGB_DE);
        if (!sync && !de && !file.connectors().isEmpty()) {
            findings.add(
                    file.connectors().get(0).position(),
                    Code.MISSING_PIN,
                    "rgb needs pins that no connector has: rgb.de, or both rgb.hsync and rgb.vsync",
                    "give those pins their 'role'");
        }
        return sync == de ? SyncMode.SYNC_DE : sync ? SyncMode.SYNC : SyncMode.DE;
    }

    private Polarities polarities() {
        return new Polarities(
                section.hsync().orElse(Polarities.Level.ACTIVE_LOW),
                section.vsync().orElse(Polarities.Level.ACTIVE_LOW),
                section.de().orElse(Polarities.Level.ACTIVE_HIGH),
                section.samplingEdge().orElse(Polarities.Edge.RISING));
    }

    private Map<RgbSignal, Source> statedPolarities() {
        Map<RgbSignal, Source> stated = new EnumMap<>(RgbSignal.class);
        section.hsync().ifPresent(level -> stated.put(RgbSignal.HSYNC, section.source()));
        section.vsync().ifPresent(level -> stated.put(RgbSignal.VSYNC, section.source()));
        section.de().ifPresent(level -> stated.put(RgbSignal.DE, section.source()));
        section.samplingEdge().ifPresent(edge -> stated.put(RgbSignal.DCLK, section.source()));
        return stated;
    }

    /** The time for which a table says that a reset keeps the panel busy counts too. */
    private RgbWait dispDelay() {
        Stream<RgbWait> busy = file.timing().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.is(Measure.RESET_DURATION))
                .flatMap(row -> row.maximum().or(row::typical).or(row::minimum).stream()
                        .map(time -> new RgbWait(
                                time.toDuration(),
                                row.source(),
                                !row.assumption().isEmpty())));
        return Stream.concat(stated(section.dispDelay()).stream(), busy)
                .max(Comparator.comparing(RgbWait::time))
                .orElse(RgbWait.assumed(ASSUMED_DISP_DELAY, document));
    }

    private Optional<RgbWait> stated(Optional<Duration> time) {
        return time.map(length -> RgbWait.stated(length, section.source()));
    }
}
