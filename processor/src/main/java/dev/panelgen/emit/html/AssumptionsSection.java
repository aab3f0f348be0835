package dev.panelgen.emit.html;

import dev.panelgen.emit.java.Literals;
import dev.panelgen.rgb.RgbSignal;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.VideoMode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Everything that no document states, gathered in one place. */
final class AssumptionsSection {
    static final String UNSTATED = "No document states it.";

    /** By reason, what is assumed for it. */
    private final Map<String, Set<String>> subjects = new LinkedHashMap<>();

    private AssumptionsSection() {}

    static Html of(ModuleSpec module) {
        AssumptionsSection found = new AssumptionsSection();
        if (module instanceof DcsModule dcs) {
            found.dcs(dcs);
        } else if (module instanceof EveModule eve) {
            found.eve(eve);
        } else {
            found.rgb((RgbModule) module);
        }
        for (Table table : Parts.tables(module)) {
            table.rows().forEach(row -> found.add(row.symbol() + " " + Arrow.values(row), row.assumption()));
        }
        module.datasheet().touch().ifPresent(touch -> {
            touch.assumptions().forEach(why -> found.add("Touch", why));
            touch.controller()
                    .assumptions()
                    .forEach(why -> found.add(touch.controller().part().name(), why));
        });
        Grid grid = new Grid("About", "Assumption");
        found.subjects.forEach((why, about) -> grid.row(Blocks.commas(about), why));
        return grid.html();
    }

    private void add(String subject, String why) {
        if (!why.isEmpty()) {
            subjects.computeIfAbsent(why, unused -> new LinkedHashSet<>()).add(subject);
        }
    }

    private void dcs(DcsModule module) {
        add("Reset pulse", module.resetPulse().assumption());
        for (DcsWiring wiring : module.wirings()) {
            if (wiring.rates() instanceof DcsWiring.SpiRates spi) {
                add("SPI write clock", spi.write().assumption());
                add("SPI read clock", spi.read().assumption());
            } else if (wiring.rates() instanceof DcsWiring.ParallelRates parallel) {
                add("8080 write strobe", parallel.write().assumption());
                add("8080 read strobe", parallel.read().assumption());
                add("8080 memory read strobe", parallel.memoryRead().assumption());
            }
        }
        module.controller().commands().forEach(command -> add(command.name(), command.assumption()));
    }

    private void eve(EveModule module) {
        EveController chip = module.controller();
        add("PD_N pulse", module.powerDownPulse().assumption());
        add("Wait after PD_N", module.powerUpWait().assumption());
        add("SPI clock until booted", module.bootClock().assumption());
        add("Clock source", module.clockSource().assumption());
        add("Backlight polarity", module.backlightPolarity().assumption());
        add("System clock", module.clocks().system().parameter().assumption());
        module.wirings().forEach(wiring -> add("SPI clock", wiring.clock().assumption()));
        steps("Init", module.init());
        steps("Boot", chip.boot());
        steps("Recovery", chip.recovery());
        chip.driverValues()
                .forEach(value -> add(Blocks.words(value.role()), value.fact().assumption()));
        Stream.of(
                        chip.memory().stream().map(EveController.Region::heading),
                        chip.hostCommands().stream().map(EveController.HostCommand::heading),
                        chip.registers().stream().map(ChipRegister::heading),
                        chip.words().stream().map(EveWord::heading),
                        chip.commands().stream().map(EveCommand::heading),
                        chip.commands().stream()
                                .flatMap(command -> command.arguments().stream())
                                .flatMap(argument -> argument.options().stream())
                                .map(EveOption::heading),
                        chip.constants().stream().map(EveConstants::heading))
                .flatMap(headings -> headings)
                .forEach(heading -> add(heading.name(), heading.assumption()));
    }

    private void steps(String sequence, List<EveStep> steps) {
        for (int i = 0; i < steps.size(); i++) {
            add(sequence + " step " + (i + 1), steps.get(i).assumption());
        }
    }

    private void rgb(RgbModule module) {
        VideoMode mode = module.panel().typicalMode();
        for (RgbSignal signal : RgbSignal.values()) {
            if (signal.isUsedIn(mode.syncMode())
                    && !module.panel().statedPolarities().containsKey(signal)) {
                add(signal + " " + signal.describe(mode.polarities()), UNSTATED);
            }
        }
        InitSection.waits(module)
                .forEach((name, wait) ->
                        add(name + " " + Literals.describe(wait.time()), wait.assumed() ? UNSTATED : ""));
    }
}
