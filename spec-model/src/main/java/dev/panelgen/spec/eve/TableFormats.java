package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.NamedValue;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import java.util.List;
import java.util.Optional;

/** The keys of a controller's plain tables: memory, host commands, constants and options. */
final class TableFormats {
    private TableFormats() {}

    static Shape<EveController.Region> region() {
        Keys keys = new Keys("region");
        HeadingKeys heading = HeadingKeys.asPrinted(keys);
        Key<Integer> start = keys.required("start", Shapes.integer(0, Integer.MAX_VALUE), "Its first address.");
        Key<Integer> bytes = keys.required("bytes", Shapes.integer(1, Integer.MAX_VALUE), "Its size in bytes.");
        var role = Roles.key(keys, "region", List.of(EveController.Region.Role.values()));
        return keys.into(values -> new EveController.Region(
                heading.read(values), values.get(start), values.get(bytes), values.find(role)));
    }

    static Shape<EveController.HostCommand> hostCommand() {
        Keys keys = new Keys("host command");
        HeadingKeys heading = HeadingKeys.asPrinted(keys);
        // A first byte with its top bit set starts a write to memory.
        Key<Integer> code = keys.required("code", Shapes.integer(0, 0x7F), "Its first byte.");
        var role = Roles.key(keys, "host command", List.of(EveController.HostCommand.Role.values()));
        return keys.into(
                values -> new EveController.HostCommand(heading.read(values), values.get(code), values.find(role)));
    }

    static Shape<EveOption> option() {
        Keys keys = new Keys("option");
        HeadingKeys heading = new HeadingKeys(keys);
        Key<Integer> value = keys.required("value", Shapes.integer(1, Integer.MAX_VALUE), "Its bits.");
        Key<EveOption.Role> role = keys.optional(
                "is",
                Shapes.choice("option role", EveOption.Role.class),
                "How it changes what follows the command. A format option is never offered to callers, a"
                        + " data-source option gets a method of its own, and a sign option is set when the last signed"
                        + " argument is negative.");
        return keys.into(values -> new EveOption(heading.read(values), values.get(value), values.find(role)));
    }

    static Shape<EveConstants> constants() {
        Keys keys = new Keys("set of constants");
        HeadingKeys heading = new HeadingKeys(keys);
        Key<List<EveConstants.Value>> named =
                keys.required("values", Shapes.table("name", constant()), "Its values by name. They become an enum.");
        Key<String> role = keys.optional(
                "is",
                Shapes.choice("role of constants", List.of("interrupts"), id -> id),
                "What a driver uses them for.");
        return keys.into(values -> {
            List<EveConstants.Value> all = values.get(named);
            Findings findings = values.scope().findings();
            FieldFormat.checkDistinct(
                    all.stream()
                            .map(it -> new NamedValue(it.name(), it.value(), it.position()))
                            .toList(),
                    findings);
            if (all.isEmpty() && values.isSound(named)) {
                findings.add(values.position(), Code.BAD_VALUE, values.name() + " has no values", "add or remove them");
            }
            return new EveConstants(heading.read(values), all, values.find(role).isPresent());
        });
    }

    private static Shape<EveConstants.Value> constant() {
        Shape<Long> number = Shapes.whole(0, Integer.MAX_VALUE);
        Keys keys = new Keys("constant");
        Key<Long> value = keys.required("value", number, "Its number.");
        Key<String> title = keys.prose("title", "What it means.");
        return Shapes.either(
                number.then((bare, scope) -> Optional.of(new EveConstants.Value(
                        scope.key().text(), bare.value(), "", scope.key().position()))),
                keys.into(values -> new EveConstants.Value(
                        values.name(), values.get(value), values.text(title), values.position())));
    }
}
