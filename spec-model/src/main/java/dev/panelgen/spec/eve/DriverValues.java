package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.Quantities;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.part.Stated;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import dev.panelgen.spec.text.BadValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The table that gives each of the engine's numbers, mostly by naming the place where the spec states it. */
final class DriverValues {
    private final Map<String, Long> symbols = new LinkedHashMap<>();

    DriverValues(
            List<EveController.Region> memory,
            List<EveController.HostCommand> hostCommands,
            List<ChipRegister> registers,
            List<EveConstants> constants,
            List<EveOption> options) {
        for (EveController.Region region : memory) {
            symbols.put(region.heading().name(), (long) region.start());
            symbols.put(region.heading().name() + ".bytes", (long) region.bytes());
        }
        hostCommands.forEach(command -> symbols.put(command.heading().name(), (long) command.code()));
        for (ChipRegister register : registers) {
            register.fields().forEach(field -> symbols.put(register.name() + "." + field.name(), field.mask()));
            register.reset().ifPresent(reset -> symbols.put(register.name() + ".reset", reset));
            symbols.put(register.name() + ".min", register.whole().min());
            symbols.put(register.name() + ".max", register.whole().max());
        }
        for (EveConstants set : constants) {
            set.values().forEach(value -> symbols.put(set.heading().name() + "." + value.name(), value.value()));
        }
        options.forEach(option -> symbols.put(option.heading().name(), (long) option.bits()));
    }

    static Key<List<Shapes.Keyed<EveProtocol.Constant, Stated<String>>>> key(Keys keys) {
        return keys.required(
                "driver",
                Shapes.table(
                        "role",
                        Shapes.keyed(
                                Shapes.choice("driver value", EveProtocol.Constant.class),
                                Stated.shape("driver value", Shapes.text()))),
                "The numbers that a driver works with. Each is a number or a name: of a region, host command or"
                        + " option, or REGION.bytes, REGISTER.reset, .min, .max or .FIELD for its mask, or set.CONSTANT.");
    }

    /** Unknown names are reported only if the tables that could hold them were read whole. */
    List<EveController.DriverValue> resolve(
            Values values, Key<List<Shapes.Keyed<EveProtocol.Constant, Stated<String>>>> key, boolean tablesSound) {
        Findings findings = values.scope().findings();
        List<EveController.DriverValue> resolved = new ArrayList<>();
        Set<EveProtocol.Constant> missing = EnumSet.allOf(EveProtocol.Constant.class);
        for (Shapes.Keyed<EveProtocol.Constant, Stated<String>> entry : values.list(key)) {
            EveProtocol.Constant role = entry.key().value();
            Stated<String> stated = entry.value();
            missing.remove(role);
            if (tablesSound) {
                BadValue.attempt(stated.value(), text -> evaluate(role, text), findings)
                        .ifPresent(value -> resolved.add(new EveController.DriverValue(
                                role,
                                stated.value().value(),
                                new Fact<>(value, stated.source(), stated.assumption()))));
            }
        }
        if (!missing.isEmpty() && values.isSound(key) && values.find(key).isPresent()) {
            findings.add(
                    values.positionOf(key).orElseThrow(),
                    Code.MISSING_ROLE,
                    "every driver needs " + missing.stream().map(Shapes::idOf).collect(Collectors.joining(", ")),
                    "add that here, as a number or the name of one");
        }
        return List.copyOf(resolved);
    }

    private long evaluate(EveProtocol.Constant role, String text) {
        if (role == EveProtocol.Constant.WAKE_MICROS) {
            return (Quantities.parseWait(text).toNanos() + 999) / 1_000;
        }
        Long known = symbols.get(text);
        if (known != null) {
            return known;
        } else if (text.matches("[A-Za-z].*")) {
            throw new BadValue(
                    Code.UNKNOWN_NAME,
                    "nothing in this spec is named '" + text + "'",
                    Spelling.advice(text, symbols.keySet()));
        }
        return Shapes.within(text, 0, Integer.MAX_VALUE);
    }
}
