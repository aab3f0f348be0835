package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.NamedValue;
import dev.panelgen.spec.part.FieldValues;
import dev.panelgen.spec.part.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what a step gives a register. */
final class Writes {
    private Writes() {}

    /** Returns the write, or nothing after reporting why not. */
    static Optional<EveStep.Write> read(
            Located<String> name, Step.Arguments arguments, Entries<ChipRegister> registers, Findings findings) {
        return registers
                .find(name, findings)
                .filter(register -> allows(register, ChipRegister.Access.WRITE, name.position(), findings))
                .flatMap(register -> arguments instanceof Step.ByField byField
                        ? byField(register, byField, name.position(), findings)
                        : whole(register, (Step.Listed) arguments, name.position(), findings));
    }

    /** Returns whether a register can be read or written, after reporting if not. */
    static boolean allows(ChipRegister register, ChipRegister.Access access, Position position, Findings findings) {
        boolean allowed = register.access() == access || register.access() == ChipRegister.Access.BOTH;
        if (!allowed) {
            findings.add(Diagnostic.at(
                            position,
                            Code.WRONG_ACCESS,
                            register.name() + " can only be "
                                    + (register.access() == ChipRegister.Access.READ ? "read" : "written"),
                            "remove this step, or correct the register's name")
                    .and(register.heading().position(), register.name() + " stands here"));
        }
        return allowed;
    }

    private static Optional<EveStep.Write> whole(
            ChipRegister register, Step.Listed listed, Position position, Findings findings) {
        if (listed.values().size() != 1) {
            findings.add(
                    position,
                    Code.PARAMETER_COUNT,
                    register.name() + " takes one value, but has "
                            + listed.values().size(),
                    "write it like '- " + register.name() + ": "
                            + register.reset().orElse(0L) + "'");
            return Optional.empty();
        }
        Located<String> text = listed.values().get(0);
        return FieldValues.read(register.whole(), text, findings)
                .map(value -> documented(
                        new EveStep.Write(register, register.whole().mask(), value), text.position(), findings));
    }

    private static Optional<EveStep.Write> byField(
            ChipRegister register, Step.ByField byField, Position position, Findings findings) {
        long mask = 0;
        long value = 0;
        int errors = findings.errorCount();
        for (Step.Assignment assignment : byField.assignments()) {
            Optional<Field> field = FieldValues.find(register.name(), register.fields(), assignment.field(), findings);
            if (field.isPresent()) {
                mask |= field.get().mask();
                value |= FieldValues.read(field.get(), assignment.value(), findings)
                                .orElse(0L)
                        << field.get().low();
            }
        }
        if (byField.assignments().isEmpty()) {
            return whole(register, new Step.Listed(List.of()), position, findings);
        }
        EveStep.Write write = new EveStep.Write(register, mask, value);
        // The other fields are kept, which takes a read.
        return findings.errorCount() == errors
                        && (write.isWhole() || allows(register, ChipRegister.Access.READ, position, findings))
                ? Optional.of(documented(write, position, findings))
                : Optional.empty();
    }

    private static EveStep.Write documented(EveStep.Write write, Position position, Findings findings) {
        ChipRegister register = write.register();
        Stream.concat(Stream.of(register.whole()), register.fields().stream())
                .filter(field -> (field.mask() & ~write.mask()) == 0 && !field.documents(field.extract(write.value())))
                .findFirst()
                .ifPresent(field -> findings.add(Diagnostic.at(
                                position,
                                Code.UNDOCUMENTED_VALUE,
                                field.extract(write.value()) + " is not a documented value of " + field.name(),
                                field.values().isEmpty()
                                        ? "use a value from " + field.min() + " to " + field.max()
                                        : Spelling.choices(field.values().stream()
                                                .map(NamedValue::name)
                                                .toList()))
                        .about(register.name() + " " + write.value())));
        return write;
    }
}
