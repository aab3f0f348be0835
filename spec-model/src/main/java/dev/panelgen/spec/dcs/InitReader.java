package dev.panelgen.spec.dcs;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.text.BadValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each step of an init its command and its bytes. */
final class InitReader {
    /** A step by field can stand for thousands of bytes, and generated code explains each field of each step. */
    private static final int MOST_BYTES_AND_FIELDS = 500_000;

    private final DcsController controller;
    private final Findings findings;
    private final Map<String, DcsCommand> byName = new LinkedHashMap<>();
    private final Map<Integer, DcsCommand> byOpcode = new HashMap<>();
    private int bytesAndFields;

    InitReader(DcsController controller, Findings findings) {
        this.controller = controller;
        this.findings = findings;
        for (DcsCommand command : controller.commands()) {
            byName.put(command.name(), command);
            byOpcode.put(command.opcode(), command);
        }
    }

    /** Returns nothing for a step that has an error. */
    Optional<DcsStep> read(Step step) {
        if (step instanceof Step.Wait wait) {
            return Optional.of(new DcsStep.Wait(
                    wait.duration().value(), wait.note(), wait.duration().position()));
        }
        return step instanceof Step.Named named && bytesAndFields <= MOST_BYTES_AND_FIELDS
                ? send(named)
                : Optional.empty();
    }

    private Optional<DcsStep> send(Step.Named step) {
        Optional<Integer> opcode = opcode(step.name());
        if (opcode.isEmpty()) {
            return Optional.empty();
        }
        Position position = step.name().position();
        Optional<DcsCommand> command = Optional.ofNullable(byOpcode.get(opcode.get()));
        if (command.isPresent() && !isAllowed(command.get(), position)) {
            return Optional.empty();
        }
        Optional<List<Located<Integer>>> bytes = step.arguments() instanceof Step.ByField byField
                ? FieldEncoder.encode(command, byField, position, findings)
                : listed((Step.Listed) step.arguments());
        if (bytes.isEmpty()
                || (command.isPresent()
                        && !hasRightCount(command.get(), bytes.get().size(), position))) {
            return Optional.empty();
        }
        bytesAndFields +=
                bytes.get().size() + command.map(known -> known.fields().size()).orElse(0);
        if (bytesAndFields > MOST_BYTES_AND_FIELDS) {
            findings.add(
                    position,
                    Code.TOO_LARGE,
                    "by this step the init has more than " + MOST_BYTES_AND_FIELDS + " bytes and fields",
                    "send pictures and other data through the driver");
            return Optional.empty();
        }
        command.ifPresentOrElse(
                known -> DocumentedValues.check(known, bytes.get(), findings),
                () -> reportUndocumented(opcode.get(), position));
        List<Integer> values = bytes.get().stream().map(Located::value).toList();
        return Optional.of(new DcsStep.Send(opcode.get(), command, values, step.note(), position));
    }

    private Optional<Integer> opcode(Located<String> name) {
        DcsCommand named = byName.get(name.value());
        if (named != null) {
            return Optional.of(named.opcode());
        }
        if (name.value().matches("0[xX]\\p{XDigit}+|\\p{XDigit}{1,3}[hH]")) {
            return BadValue.attempt(name, text -> (int) Shapes.within(text, 0, 0xFF), findings);
        }
        if (name.value().matches("\\d{1,3}|\\p{XDigit}{2}")) {
            findings.add(
                    name.position(),
                    Code.BAD_NUMBER,
                    "the opcode '" + name.value() + "' does not say that it is hex",
                    "write 0x" + name.value() + " or " + name.value() + "h if it is");
            return Optional.empty();
        }
        List<String> names = new ArrayList<>(byName.keySet());
        names.add("wait");
        String fallback = name.value().matches("(?i)delay.*|sleep.*|pause")
                ? "write a pause as 'wait: 120 ms'"
                : "use a mnemonic from " + controller.part().fileName() + ", or an opcode such as 0x3A";
        findings.add(
                name.position(),
                Code.UNKNOWN_NAME,
                controller.part().name() + " has no command '" + name.value() + "'",
                () -> Spelling.closest(name.value(), names).isPresent()
                        ? Spelling.advice(name.value(), names)
                        : fallback);
        return Optional.empty();
    }

    private boolean isAllowed(DcsCommand command, Position position) {
        if (command.permanent()) {
            findings.add(
                    position,
                    Code.FORBIDDEN_STEP,
                    command.name() + " changes non-volatile memory, and an init runs at every start ("
                            + command.source() + ")",
                    "remove this step");
        } else if (command.isRead()) {
            findings.add(
                    position,
                    Code.FORBIDDEN_STEP,
                    command.name() + " is a read, and an init has no use for its reply",
                    "remove this step");
        }
        return !command.permanent() && !command.isRead();
    }

    private Optional<List<Located<Integer>>> listed(Step.Listed arguments) {
        List<Located<Integer>> bytes = new ArrayList<>();
        for (Located<String> text : arguments.values()) {
            BadValue.attempt(text, spelling -> (int) Shapes.within(spelling, 0, 0xFF), findings)
                    .ifPresent(value -> bytes.add(new Located<>(value, text.position())));
        }
        return bytes.size() == arguments.values().size() ? Optional.of(bytes) : Optional.empty();
    }

    private boolean hasRightCount(DcsCommand command, int count, Position position) {
        int least = command.leastParameters();
        int most = command.parameters().length();
        if (count >= least && count <= most) {
            return true;
        }
        String takes =
                least == most ? "" + most : most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most;
        findings.add(
                position,
                Code.PARAMETER_COUNT,
                command.name() + " takes " + takes + " parameter " + (most == 1 ? "byte" : "bytes") + ", but has "
                        + count + " (" + command.source() + ")",
                count < least ? "look for a byte that was left out" : "look for a repeated byte, or a missing command");
        return false;
    }

    private void reportUndocumented(int opcode, Position position) {
        findings.add(Diagnostic.at(
                        position,
                        Code.UNDOCUMENTED_COMMAND,
                        controller.part().name() + " documents no command " + Hex.of(opcode) + "; it is sent unchecked",
                        "check the opcode, or add the command to the controller's spec")
                .about(Hex.of(opcode)));
    }
}
