package dev.panelgen.spec.touch;

import dev.panelgen.display.Size;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchSequence;
import dev.panelgen.spec.model.TouchStep;
import dev.panelgen.spec.model.TouchStep.Level;
import dev.panelgen.spec.model.TouchStep.Line;
import dev.panelgen.spec.part.Span;
import dev.panelgen.spec.shape.Shapes;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Holds addresses, ranges, registers and sequences against what a chip can do. */
record ChipChecks(TouchController chip, Findings findings) {
    void address(Located<Integer> address) {
        chip.addressChoice()
                .filter(choice -> address.value() != choice.low() && address.value() != choice.high())
                .ifPresent(choice -> findings.add(
                        address.position(),
                        Code.BAD_VALUE,
                        "the " + chip.part().name() + " cannot take the address " + Hex.of(address.value()),
                        "use " + Hex.of(choice.low()) + " or " + Hex.of(choice.high())));
    }

    void range(Located<Size> range) {
        axis(TouchField.Role.X, range.value().width(), range.position());
        axis(TouchField.Role.Y, range.value().height(), range.position());
    }

    private void axis(TouchField.Role role, int values, Position position) {
        chip.report()
                .field(role)
                .filter(field -> values > 1 << field.width())
                .ifPresent(field -> findings.add(Diagnostic.at(
                                position,
                                Code.DOES_NOT_FIT,
                                "a range of " + values + " along " + TouchFieldFormat.name(role) + " does not fit the "
                                        + field.width() + " bits of '" + field.name() + "'",
                                "give a 'range' of at most " + (1 << field.width()) + ", or check the field's bits")
                        .and(field.position(), "'" + field.name() + "' stands here")));
    }

    void registers(List<Span> forbidden) {
        List<TouchStep> steps = new ArrayList<>(List.of(chip.report().read()));
        chip.report().acknowledge().ifPresent(steps::add);
        chip.firmware().ifPresent(steps::add);
        chip.sequences().forEach(sequence -> steps.addAll(sequence.steps()));
        for (TouchStep step : steps) {
            if (step instanceof TouchStep.Write write) {
                register(write.register(), forbidden);
            } else if (step instanceof TouchStep.Read read) {
                read.register().ifPresent(register -> register(register, forbidden));
            }
        }
    }

    private void register(Located<Integer> register, List<Span> forbidden) {
        int number = register.value();
        if (number >= 1L << (8 * chip.registerBytes())) {
            findings.add(
                    register.position(),
                    Code.DOES_NOT_FIT,
                    Hex.of(number) + " does not fit a register number of " + 8 * chip.registerBytes() + " bits",
                    "raise 'register-bytes'");
        } else if (forbidden.stream().anyMatch(span -> number >= span.low() && number <= span.high())) {
            findings.add(
                    register.position(),
                    Code.FORBIDDEN_STEP,
                    Hex.of(number) + " is listed under 'forbidden', and must never be sent to this chip",
                    "check the number against the chip's documents");
        }
    }

    void sequences() {
        for (TouchSequence sequence : chip.sequences()) {
            Map<Line, TouchStep.Drive> last = new EnumMap<>(Line.class);
            for (TouchStep step : sequence.steps()) {
                if (step instanceof TouchStep.Drive drive) {
                    last.put(drive.line(), drive);
                    if (drive.level() == Level.ADDRESS && chip.addressChoice().isEmpty()) {
                        findings.add(
                                drive.position(),
                                Code.MISSING_KEY,
                                "this spec does not say which level chooses which address",
                                "add 'address-by-interrupt' with 'low' and 'high'");
                    }
                }
            }
            if (sequence.kind() != TouchSequence.Kind.SLEEP) {
                last.values().forEach(drive -> leftIdle(sequence, drive));
            }
        }
    }

    private void leftIdle(TouchSequence sequence, TouchStep.Drive drive) {
        Level idle = drive.line() == Line.INTERRUPT ? Level.RELEASE : Level.HIGH;
        if (drive.level() != idle) {
            String line = Shapes.idOf(drive.line());
            findings.add(
                    drive.position(),
                    Code.BAD_VALUE,
                    "'" + Shapes.idOf(sequence.kind()) + "' ends with the " + line
                            + " pin still held, so the chip could not report",
                    "add the step '" + line + ": " + Shapes.idOf(idle) + "'");
        }
    }
}
