package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.part.Span;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of a register. */
final class RegisterFormat {
    /** An SPI transaction carries 22 bits of address. */
    static final int LAST_ADDRESS = 0x3F_FFFF;

    static final List<Enum<?>> ROLES = Stream.<Enum<?>>concat(
                    Stream.of(EveProtocol.Register.values()), Stream.of(ChipRegister.Role.values()))
            .toList();

    private RegisterFormat() {}

    static Shape<ChipRegister> register() {
        Keys keys = new Keys("register");
        HeadingKeys heading = new HeadingKeys(keys);
        Key<Integer> address = keys.required("address", Shapes.integer(0, LAST_ADDRESS), "Its address.");
        Key<Integer> bits = keys.required("bits", Shapes.integer(1, 32), "Its width.");
        Key<ChipRegister.Access> access = keys.optional(
                "access", Shapes.choice("access", ChipRegister.Access.class), "One of r, w and rw, the default.");
        Key<Located<Long>> reset =
                keys.optional("reset", Shapes.whole(0, 0xFFFF_FFFFL).located(), "Its value after a reset, if known.");
        FieldFormat.RangeKeys range = new FieldFormat.RangeKeys(keys);
        Key<List<Field>> fields = keys.optional("fields", FieldFormat.ofWord(FieldFormat.field()), "Its named parts.");
        Key<Enum<?>> role = Roles.key(keys, "register", ROLES);
        return keys.into(values -> {
            Field whole = range.read(values, "", new Span(values.get(bits) - 1, 0), Optional.empty());
            Findings findings = values.scope().findings();
            values.find(reset).ifPresent(it -> FieldFormat.checkFits(whole, it.value(), it.position(), findings));
            checkFields(whole, values.list(fields), findings);
            return new ChipRegister(
                    heading.read(values),
                    values.get(address),
                    whole,
                    values.find(access).orElse(ChipRegister.Access.BOTH),
                    values.find(reset).map(Located::value),
                    values.list(fields),
                    values.find(role));
        });
    }

    /** Reports fields that overlap, clash by name or lie outside the whole. */
    static void checkFields(Field whole, List<Field> fields, Findings findings) {
        FieldFormat.checkOverlap(fields, findings);
        Distinct.names(fields, Field::name, Field::position, JavaNames::member, findings);
        for (Field field : fields) {
            if (field.high() >= whole.width()) {
                findings.add(
                        field.position(),
                        Code.DOES_NOT_FIT,
                        field.name() + " has bit " + field.high() + ", but " + whole.name() + " ends at bit "
                                + (whole.width() - 1),
                        "correct the bits of one of them");
            }
        }
    }
}
