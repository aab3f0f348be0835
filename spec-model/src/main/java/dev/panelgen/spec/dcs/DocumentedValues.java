package dev.panelgen.spec.dcs;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Word;
import java.util.ArrayList;
import java.util.List;

/** Warns of parameters that the controller's datasheet gives no meaning. Vendors do send them, so they pass. */
final class DocumentedValues {
    private DocumentedValues() {}

    static void check(DcsCommand command, List<Located<Integer>> bytes, Findings findings) {
        if (command.parameters() instanceof Layout.Bytes table) {
            for (int i = 0; i < bytes.size(); i++) {
                int stray = bytes.get(i).value() & ~table.masks().get(i);
                report(
                        command,
                        bytes,
                        i,
                        bytes.get(i).value(),
                        stray == 0 ? List.of() : List.of(stray(stray)),
                        findings);
            }
        } else if (command.parameters() instanceof Layout.Words layout) {
            List<Long> values = layout.split(bytes.stream().map(Located::value).toList());
            int index = 0;
            for (int i = 0; i < values.size(); i++) {
                Word word = layout.words().get(i);
                report(command, bytes, index, values.get(i), problems(command, word, values.get(i)), findings);
                index += word.bytes();
            }
        }
    }

    private static List<String> problems(DcsCommand command, Word word, long value) {
        List<String> problems = new ArrayList<>();
        long outside = value ^ word.fixed();
        for (Field field : word.fields()) {
            outside &= ~field.mask();
            long setting = field.extract(value);
            // A pixel format that the module cannot have is an error of its own.
            boolean checkedElsewhere =
                    command.field(Field.Role.PIXEL_FORMAT).filter(field::equals).isPresent();
            if (!field.documents(setting) && !checkedElsewhere) {
                problems.add(field.name() + " = " + setting
                        + (field.values().isEmpty()
                                ? " is outside " + field.min() + " to " + field.max()
                                : " is reserved"));
            }
        }
        if (outside != 0) {
            problems.add(stray(outside));
        }
        return problems;
    }

    private static String stray(long bits) {
        List<String> numbers = new ArrayList<>();
        for (int bit = 31; bit >= 0; bit--) {
            if ((bits >>> bit & 1) != 0) {
                numbers.add(Integer.toString(bit));
            }
        }
        return (numbers.size() == 1 ? "bit " : "bits ") + String.join(", ", numbers)
                + (numbers.size() == 1 ? " is" : " are") + " in no field and not as documented";
    }

    private static void report(
            DcsCommand command,
            List<Located<Integer>> bytes,
            int index,
            long value,
            List<String> problems,
            Findings findings) {
        if (problems.isEmpty()) {
            return;
        }
        String parameter = command.name() + (command.parameters().length() > 1 ? " byte " + (index + 1) : "");
        findings.add(Diagnostic.at(
                        bytes.get(index).position(),
                        Code.UNDOCUMENTED_VALUE,
                        parameter + " is " + Hex.of(value) + ": " + String.join("; ", problems) + " ("
                                + command.source() + ")",
                        "check the value; it is sent as written")
                .about(parameter + " " + Hex.of(value)));
    }
}
