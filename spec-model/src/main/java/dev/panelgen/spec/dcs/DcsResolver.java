package dev.panelgen.spec.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.Glass;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Wiring;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.sheet.ModuleFile;
import dev.panelgen.spec.sheet.ProtocolKeys;
import dev.panelgen.spec.sheet.Wirings;
import dev.panelgen.spec.timing.DefaultRates;
import dev.panelgen.spec.timing.Protocols;
import dev.panelgen.timing.rules.BusRates;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Holds a module's spec against its DCS controller, and makes the model. */
public final class DcsResolver {
    private final ModuleFile file;
    private final DcsController controller;
    private final Findings findings;

    private DcsResolver(ModuleFile file, DcsController controller, Findings findings) {
        this.file = file;
        this.controller = controller;
        this.findings = findings;
    }

    /** {@return the module, unless an error has been reported} */
    public static Optional<DcsModule> resolve(ModuleFile file, DcsController controller, Findings findings) {
        return new DcsResolver(file, controller, findings).module();
    }

    /** Holds steps against a controller alone, as far as that goes without a module. */
    public static void checkInit(List<Step> written, DcsController controller, Findings findings) {
        List<Optional<DcsStep>> steps =
                written.stream().map(new InitReader(controller, findings)::read).toList();
        List<DcsStep.Send> sends = sendsOf(steps);
        InitWaits.check(steps, Protocols.of(controller), findings);
        KeptFields.check(sends, findings);
        InitWindows.check(sends, controller, Optional.empty(), findings);
    }

    private static List<DcsStep.Send> sendsOf(List<Optional<DcsStep>> steps) {
        return steps.stream()
                .flatMap(Optional::stream)
                .filter(DcsStep.Send.class::isInstance)
                .map(DcsStep.Send.class::cast)
                .toList();
    }

    private Optional<DcsModule> module() {
        ProtocolKeys.refuse(file.eve().keys(), "EVE", controller.part(), findings);
        List<DcsWiring> wirings = Wirings.resolve(file, controller.interfaces().keySet(), findings).stream()
                .map(this::rate)
                .toList();
        InitReader reader = new InitReader(controller, findings);
        List<Optional<DcsStep>> steps = file.init().stream()
                .flatMap(init -> init.steps().stream())
                .map(reader::read)
                .toList();
        List<DcsStep> init = steps.stream().flatMap(Optional::stream).toList();
        List<DcsStep.Send> sends = sendsOf(steps);
        ChipState afterInit = ChipState.after(sends, controller);
        Optional<Glass> glass =
                file.panel().flatMap(panel -> GlassResolver.resolve(panel, controller, afterInit, findings));
        if (file.init().isPresent() && init.size() == steps.size()) {
            file.panel().ifPresent(panel -> GlassResolver.checkAgainstInit(panel, afterInit, findings));
        }
        InitWaits.check(steps, Protocols.of(controller), findings);
        KeptFields.check(sends, findings);
        InitWindows.check(sends, controller, glass, findings);
        Optional<DcsPixelFormat> pixelFormat = PixelFormats.ofInit(sends, controller, wirings, findings);
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        Fact<Duration> resetPulse = DefaultRates.of(
                        file, controller, wirings.get(0).wiring().hostInterface())
                .get(BusRates::resetPulse);
        DcsPanel panel = new DcsPanel(
                file.part().name(),
                controller.part().name(),
                controller.memory(),
                glass.orElseThrow(),
                resetPulse.value(),
                controller.waits());
        return Optional.of(new DcsModule(
                file.datasheet().orElseThrow(),
                controller,
                panel,
                resetPulse,
                wirings,
                pixelFormat.orElseThrow(),
                init,
                file.init().orElseThrow().source()));
    }

    private DcsWiring rate(Wiring wiring) {
        HostInterface kind = wiring.hostInterface();
        DefaultRates limits = DefaultRates.of(file, controller, kind);
        return new DcsWiring(
                wiring,
                PixelFormats.on(kind, controller, file.pixelFormats(), findings),
                kind.isParallel()
                        ? new DcsWiring.ParallelRates(
                                limits.get(BusRates::writeStrobe),
                                limits.get(BusRates::readStrobe),
                                limits.get(BusRates::memoryReadStrobe))
                        : new DcsWiring.SpiRates(limits.get(BusRates::writeClock), limits.get(BusRates::readClock)));
    }
}
