package dev.panelgen.spec.eve;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.ClockSource;
import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveClocks;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.sheet.ModuleFile;
import dev.panelgen.spec.sheet.ProtocolKeys;
import dev.panelgen.spec.sheet.Wirings;
import dev.panelgen.spec.timing.DefaultRates;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.rules.BusRates;
import dev.panelgen.units.Frequency;
import java.util.List;
import java.util.Optional;

/** Holds a module's spec against its EVE controller, and makes the model. */
public final class EveResolver {
    private static final List<HostInterface> INTERFACES =
            List.of(HostInterface.SPI, HostInterface.SPI_DUAL, HostInterface.SPI_QUAD);

    private final ModuleFile file;
    private final EveController controller;
    private final Findings findings;

    private EveResolver(ModuleFile file, EveController controller, Findings findings) {
        this.file = file;
        this.controller = controller;
        this.findings = findings;
    }

    /** {@return the module, unless an error has been reported} */
    public static Optional<EveModule> resolve(ModuleFile file, EveController controller, Findings findings) {
        return new EveResolver(file, controller, findings).module();
    }

    /** Holds steps against a controller alone, as far as that goes without a module. */
    public static void checkInit(List<Step> written, EveController controller, Findings findings) {
        new ModuleInit(written, controller, findings);
    }

    private Optional<EveModule> module() {
        ProtocolKeys.refuse(file.dcsKeys(), "DCS", controller.part(), findings);
        List<EveModule.RatedWiring> wirings = Wirings.resolve(file, INTERFACES, findings).stream()
                .map(wiring -> new EveModule.RatedWiring(
                        wiring,
                        DefaultRates.of(file, controller, wiring.hostInterface())
                                .get(BusRates::writeClock)))
                .toList();
        if (file.init().isEmpty()) {
            return Optional.empty();
        }
        ModuleFile.Init written = file.init().get();
        ModuleInit init = new ModuleInit(written.steps(), controller, findings);
        init.checkComplete(written.position());
        file.panel().ifPresent(init::checkSize);
        Optional<EveClocks> clocks = init.isWhole() && file.timingSound()
                ? new ClockSolver(
                                controller,
                                file.timing(),
                                systemClock(init),
                                init.valueOf(EveProtocol.Register.REG_PCLK),
                                findings)
                        .solve(written.position())
                : Optional.empty();
        new RegisterTiming(init, controller, findings).check(file.timing(), clocks);
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        // Every wiring boots on one lane.
        DefaultRates boot = DefaultRates.of(file, controller, HostInterface.SPI);
        return Optional.of(new EveModule(
                file.datasheet().orElseThrow(),
                controller,
                wirings,
                boot.get(BusRates::resetPulse),
                boot.get(BusRates::resetDuration),
                boot.get(BusRates::bootClock),
                orAssumed(file.eve().clockSource(), ClockSource.INTERNAL, "it starts with or without a crystal"),
                orAssumed(file.eve().backlightPolarity(), BacklightPolarity.ACTIVE_LOW, "it is the default"),
                clocks.orElseThrow(),
                init.steps(),
                written.source()));
    }

    /** A spec states the system clock by its key, or by telling it to the chip in its init. */
    private Optional<Located<Frequency>> systemClock(ModuleInit init) {
        Optional<Located<Frequency>> key = file.eve().systemClock();
        Optional<Located<Frequency>> told = init.valueOf(ChipRegister.Role.FREQUENCY)
                .map(hertz -> new Located<>(Frequency.ofHertz(Math.max(1, hertz.value())), hertz.position()));
        if (key.isPresent()
                && told.isPresent()
                && !key.get().value().equals(told.get().value())) {
            findings.add(Diagnostic.at(
                            told.get().position(),
                            Code.IMPOSSIBLE_CLOCK,
                            "this tells the chip " + told.get().value() + ", but its system clock is "
                                    + key.get().value(),
                            "remove this step: the driver tells the chip its clock")
                    .and(key.get().position(), "the system clock stands here"));
        }
        return key.or(() -> told);
    }

    private <T> Fact<T> orAssumed(Optional<Fact<T>> stated, T value, String reason) {
        return stated.orElseGet(() ->
                new Fact<>(value, new Source(file.part().document(), ""), "the spec does not say, and " + reason));
    }
}
