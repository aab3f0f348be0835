package dev.panelgen.spec.part;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.NamedValue;
import dev.panelgen.spec.text.BadValue;
import dev.panelgen.spec.text.Numbers;
import java.util.List;
import java.util.Optional;

/** Reads the value that a step gives to a field. */
public final class FieldValues {
    private FieldValues() {}

    /** {@return the value of a name, a number, or true or false for a single bit; nothing after reporting why not} */
    public static Optional<Long> read(Field field, Located<String> text, Findings findings) {
        return BadValue.attempt(text, spelling -> parse(field, spelling), findings)
                .filter(value -> FieldFormat.checkFits(field, value, text.position(), findings));
    }

    /** {@return the field of a name, or nothing after reporting that its command or register has none} */
    public static Optional<Field> find(String owner, List<Field> fields, Located<String> name, Findings findings) {
        Optional<Field> found = fields.stream()
                .filter(field -> field.name().equals(name.value()))
                .findFirst();
        if (found.isEmpty()) {
            findings.add(
                    name.position(),
                    Code.UNKNOWN_NAME,
                    owner + " has no field '" + name.value() + "'",
                    () -> Spelling.advice(
                            name.value(), fields.stream().map(Field::name).toList()));
        }
        return found;
    }

    private static long parse(Field field, String text) {
        for (NamedValue value : field.values()) {
            if (value.name().equals(text)) {
                return value.value();
            }
        }
        if (field.width() == 1 && (text.equals("true") || text.equals("false"))) {
            return text.equals("true") ? 1 : 0;
        }
        if (!field.values().isEmpty() && Character.isLetter(text.charAt(0)) && !text.matches("\\p{XDigit}+[hH]")) {
            throw new BadValue(
                    Code.UNKNOWN_NAME,
                    field.name() + " has no value '" + text + "'",
                    Spelling.advice(
                            text, field.values().stream().map(NamedValue::name).toList()));
        }
        return Numbers.whole(text);
    }
}
