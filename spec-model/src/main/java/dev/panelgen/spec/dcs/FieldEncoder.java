package dev.panelgen.spec.dcs;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Word;
import dev.panelgen.spec.part.FieldValues;
import dev.panelgen.spec.part.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a step that is written by field into bytes. A field that is left out keeps its reset value. */
final class FieldEncoder {
    private FieldEncoder() {}

    static Optional<List<Located<Integer>>> encode(
            Optional<DcsCommand> known, Step.ByField step, Position position, Findings findings) {
        if (known.isEmpty() || !(known.get().parameters() instanceof Layout.Words layout)) {
            findings.add(
                    position, Code.WRONG_TYPE, "this command has no named fields", "list its bytes, as [0x01, 0x02]");
            return Optional.empty();
        }
        DcsCommand command = known.get();
        int errors = findings.errorCount();
        Map<Field, Long> values = new HashMap<>();
        layout.decode(command.resetValue()).forEach(setting -> values.put(setting.field(), setting.value()));
        for (Step.Assignment assignment : step.assignments()) {
            FieldValues.find(command.name(), layout.fields(), assignment.field(), findings)
                    .ifPresent(field -> FieldValues.read(field, assignment.value(), findings)
                            .ifPresent(value -> values.put(field, value)));
        }
        if (findings.errorCount() > errors) {
            return Optional.empty();
        }
        List<String> missing = layout.fields().stream()
                .filter(field -> !values.containsKey(field))
                .map(Field::name)
                .toList();
        if (!missing.isEmpty()) {
            findings.add(
                    position,
                    Code.MISSING_KEY,
                    command.name() + " needs " + String.join(", ", missing) + ", for which no reset value is known",
                    "give each a value, or list the bytes");
            return Optional.empty();
        }
        List<Located<Integer>> bytes = new ArrayList<>();
        for (Word word : layout.words()) {
            long bits = word.fixed();
            for (Field field : word.fields()) {
                bits |= values.getOrDefault(field, 0L) << field.low();
            }
            for (int shift = 8 * (word.bytes() - 1); shift >= 0; shift -= 8) {
                bytes.add(new Located<>((int) (bits >>> shift) & 0xFF, position));
            }
        }
        return Optional.of(bytes);
    }
}
