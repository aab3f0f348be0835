package dev.panelgen.spec.dcs;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Layout;
import java.util.List;

/** Warns of an init that changes how the chip takes in pixels, in a way that the driver does not follow. */
final class KeptFields {
    private KeptFields() {}

    static void check(List<DcsStep.Send> sends, Findings findings) {
        sends.forEach(send -> send.command().ifPresent(command -> check(send, command, findings)));
    }

    private static void check(DcsStep.Send send, DcsCommand command, Findings findings) {
        for (Layout.Setting setting : send.settings()) {
            Field field = setting.field();
            if (field.role().filter(Field.Role.KEEP_RESET::equals).isEmpty()) {
                continue;
            }
            Layout.Setting reset = command.parameters().decode(command.resetValue()).stream()
                    .filter(candidate -> candidate.field().equals(field))
                    .findFirst()
                    .orElse(new Layout.Setting(field, 0));
            if (!setting.equals(reset)) {
                findings.add(Diagnostic.at(
                                send.position(),
                                Code.UPSETS_DRAWING,
                                command.name() + " sets " + setting + ", but the driver draws as if " + reset
                                        + ", so pictures may come out wrong (" + command.source() + ")",
                                "leave " + field.name() + " at its reset value")
                        .about(command.name() + " " + field.name()));
            }
        }
    }
}
