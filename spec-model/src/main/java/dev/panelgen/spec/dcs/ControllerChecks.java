package dev.panelgen.spec.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Holds a DCS controller's commands against each other, and its other keys against them. */
final class ControllerChecks {
    private static final String HARDWARE_RESET = "reset";

    private final List<DcsCommand> commands;
    private final boolean complete;
    private final Findings findings;

    /** If the commands are not complete, one that is absent may just have been unreadable, and is not reported. */
    ControllerChecks(List<DcsCommand> commands, boolean complete, Findings findings) {
        this.commands = commands;
        this.complete = complete;
        this.findings = findings;
    }

    /** Returns whether a driver would find everything that it needs. */
    boolean checkCommands(Position position) {
        Distinct.names(commands, DcsCommand::name, DcsCommand::position, JavaNames::member, findings);
        Distinct.by(
                commands, DcsCommand::opcode, (first, second) -> reportTwice(first, second, Hex.of(first.opcode())));
        Distinct.by(
                commands.stream().filter(command -> command.role().isPresent()).toList(),
                DcsCommand::role,
                (first, second) ->
                        reportTwice(first, second, Shapes.idOf(first.role().orElseThrow())));
        commands.forEach(this::checkFieldRoles);
        int errors = findings.errorCount();
        for (DcsCommand.Role role : DcsCommand.Role.values()) {
            Optional<DcsCommand> command =
                    commands.stream().filter(candidate -> candidate.is(role)).findFirst();
            command.ifPresent(found -> checkFitsRole(found, role));
            if (command.isEmpty() && role.isRequired() && complete) {
                findings.add(
                        position,
                        Code.MISSING_ROLE,
                        "no command is " + Shapes.idOf(role) + ", and every driver needs one",
                        "add 'is: " + Shapes.idOf(role) + "' to that command");
            }
        }
        return complete && findings.errorCount() == errors;
    }

    private void reportTwice(DcsCommand first, DcsCommand second, String what) {
        findings.add(Diagnostic.at(
                        second.position(),
                        Code.DUPLICATE,
                        second.name() + " and " + first.name() + " are both " + what,
                        "correct one, or remove an inherited one with '" + first.name() + ": null'")
                .and(first.position(), first.name() + " stands here"));
    }

    /** A driver sets each of these as one bit or field, and would ignore a second. */
    private void checkFieldRoles(DcsCommand command) {
        Set<Field.Role> seen = EnumSet.noneOf(Field.Role.class);
        for (Field field : command.fields()) {
            field.role().ifPresent(role -> {
                boolean fits = switch (role) {
                    case MIRROR_X, MIRROR_Y, EXCHANGE, REFRESH_UPWARDS, BGR -> field.width() == 1 && seen.add(role);
                    case PIXEL_FORMAT -> seen.add(role);
                    case POLARITY, KEEP_RESET -> true;
                };
                if (!fits) {
                    findings.add(
                            field.position(),
                            Code.BAD_VALUE,
                            field.name() + " cannot be " + Shapes.idOf(role) + ", which is one "
                                    + (role == Field.Role.PIXEL_FORMAT ? "field" : "bit") + " of its command",
                            "correct its bits, or remove its 'is'");
                }
            });
        }
    }

    private void checkFitsRole(DcsCommand command, DcsCommand.Role role) {
        boolean reads = switch (role) {
            case MEMORY_READ, MEMORY_READ_CONTINUE, READ_POWER_MODE, READ_STATUS -> true;
            default -> false;
        };
        if (command.parameters().length() != role.parameterBytes()
                || command.isRead() != reads
                || command.permanent()) {
            String count = role.parameterBytes() == Integer.MAX_VALUE ? "any" : Integer.toString(role.parameterBytes());
            findings.add(
                    command.position(),
                    Code.PARAMETER_COUNT,
                    command.name() + " is " + Shapes.idOf(role) + ", which takes " + count + " parameter bytes, has "
                            + (reads ? "a" : "no") + " reply and is not permanent",
                    "correct the command, or its 'is'");
            return;
        }
        List<Field.Role> needed = switch (role) {
            case ADDRESS_MODE -> List.of(Field.Role.MIRROR_X, Field.Role.MIRROR_Y, Field.Role.EXCHANGE, Field.Role.BGR);
            case PIXEL_FORMAT -> List.of(Field.Role.PIXEL_FORMAT);
            default -> List.of();
        };
        needed.stream()
                .filter(fieldRole -> command.field(fieldRole).isEmpty())
                .forEach(fieldRole -> findings.add(
                        command.position(),
                        Code.MISSING_ROLE,
                        "no field of " + command.name() + " is " + Shapes.idOf(fieldRole),
                        "add 'is: " + Shapes.idOf(fieldRole) + "' to that field"));
    }

    void checkFormats(
            List<Shapes.Keyed<DcsPixelFormat, Integer>> formats,
            List<Shapes.Keyed<HostInterface, List<DcsPixelFormat>>> interfaces,
            Position position) {
        if (interfaces.isEmpty()) {
            findings.add(position, Code.MISSING_KEY, "the controller has no interface", "add spi-4wire: [rgb565]");
        }
        List<DcsPixelFormat> known =
                formats.stream().map(entry -> entry.key().value()).toList();
        for (Shapes.Keyed<HostInterface, List<DcsPixelFormat>> entry : interfaces) {
            if (entry.value().isEmpty() || !known.containsAll(entry.value())) {
                findings.add(
                        entry.key().position(),
                        Code.IMPOSSIBLE_PIXEL_FORMAT,
                        entry.key().value() + " must carry a format, and only those under 'pixel-formats'",
                        Spelling.choices(known.stream().map(Shapes::idOf).toList()));
            }
        }
    }

    List<CommandWait> resolve(List<WaitRule> rules) {
        List<CommandWait> waits = new ArrayList<>();
        for (WaitRule rule : rules) {
            boolean afterReset = rule.after().value().equals(HARDWARE_RESET);
            OptionalInt after = afterReset ? OptionalInt.empty() : opcodeOf(rule.after());
            OptionalInt before = rule.before().map(this::opcodeOf).orElse(OptionalInt.empty());
            if ((afterReset || after.isPresent())
                    && before.isPresent() == rule.before().isPresent()) {
                Limit limit = Limit.of(rule.name(), Measure.WAIT, Unit.MILLISECONDS, rule.source())
                        .min(Quantity.of(rule.minimum()));
                waits.add(new CommandWait(limit, after, before, rule.onlyIfAwake()));
            }
        }
        return List.copyOf(waits);
    }

    private OptionalInt opcodeOf(Located<String> name) {
        OptionalInt opcode = commands.stream()
                .filter(command -> command.name().equals(name.value()))
                .mapToInt(DcsCommand::opcode)
                .findFirst();
        if (opcode.isEmpty() && complete) {
            findings.add(
                    name.position(),
                    Code.UNKNOWN_NAME,
                    "unknown command '" + name.value() + "'",
                    Spelling.advice(
                            name.value(),
                            commands.stream().map(DcsCommand::name).toList()));
        }
        return opcode;
    }
}
