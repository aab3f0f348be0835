package dev.panelgen.spec.timing;

import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitTable;
import dev.panelgen.timing.LimitTable.Owner;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.WireProtocol;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Makes the checker that a module's generated one equals, without compiling anything. */
public final class Checkers {
    /** The electrical rows that concern a host's supplies and PWM. */
    private static final Set<Measure> SUPPLIES = EnumSet.of(
            Measure.SUPPLY_VOLTAGE,
            Measure.SUPPLY_CURRENT,
            Measure.SUPPLY_POWER,
            Measure.SUPPLY_RISE_TIME,
            Measure.BACKLIGHT_VOLTAGE,
            Measure.BACKLIGHT_CURRENT,
            Measure.BACKLIGHT_POWER,
            Measure.BACKLIGHT_PWM_FREQUENCY,
            Measure.BACKLIGHT_PWM_DUTY,
            Measure.OTHER);

    private Checkers() {}

    /** {@return the module's checker} */
    public static TimingChecker of(ModuleSpec module) {
        if (module instanceof DcsModule dcs) {
            return checker(module, dcs.controller().timing(), Protocols.of(dcs.controller()), Optional.empty());
        }
        if (module instanceof EveModule eve) {
            return checker(module, eve.controller().timing(), Protocols.of(eve), RegisterMode.of(eve));
        }
        RgbModule rgb = (RgbModule) module;
        return checker(
                module,
                List.of(),
                new WireProtocol.Rgb(),
                Optional.of(rgb.panel().typicalMode()));
    }

    /** {@return whether the module's driver can be given a reset pin} */
    public static boolean hasResetPin(ModuleSpec module) {
        return module instanceof RgbModule rgb
                ? rgb.hasPin(PinRole.RESET)
                : module.datasheet().offers(PinRole.RESET);
    }

    private static TimingChecker checker(
            ModuleSpec module, List<Table> controller, WireProtocol protocol, Optional<VideoMode> mode) {
        Datasheet sheet = module.datasheet();
        // An EVE chip's time to come out of reset is its one wait rule, and is listed there.
        Predicate<Limit> display = limit -> !(protocol instanceof WireProtocol.Eve && Protocols.isResetWait(limit));
        List<LimitTable> tables = new ArrayList<>();
        add(tables, Owner.MODULE, sheet.timing(), display);
        add(tables, Owner.CONTROLLER, controller, display);
        sheet.touch()
                .ifPresent(touch -> add(tables, Owner.TOUCH, touch.controller().timing(), limit -> true));
        add(tables, Owner.MODULE, sheet.electrical(), limit -> SUPPLIES.contains(limit.measure()));
        return new TimingChecker(
                module.name(), sheet.size(), module.interfaces(), hasResetPin(module), tables, protocol, mode) {};
    }

    private static void add(List<LimitTable> into, Owner owner, List<Table> tables, Predicate<Limit> kept) {
        tables.stream()
                .map(table -> new LimitTable(
                        owner, table.limits().stream().filter(kept).toList()))
                .filter(table -> !table.limits().isEmpty())
                .forEach(into::add);
    }
}
