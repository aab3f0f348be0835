package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the actions of a DCS init. */
final class CallReader {
    private final Sequence sequence;
    private final Commands commands;
    private final Report report;
    private final List<Action> actions;
    private final List<Action.Call> calls;
    private final Inference.Reading reading;
    private final Map<String, Boolean> counted = new HashMap<>();

    CallReader(List<Action> walked, Sequence sequence, Commands commands, Report report) {
        this.sequence = sequence;
        this.commands = commands;
        this.report = report;
        actions = Handles.strip(walked);
        calls = actions.stream()
                .filter(Action.Call.class::isInstance)
                .map(Action.Call.class::cast)
                .toList();
        reading = Inference.read(calls, commands, report);
    }

    void read(List<Action.Table> unusedArrays) {
        TableReader tables = new TableReader(sequence, commands, report);
        for (Action action : actions) {
            if (action instanceof Action.Call call) {
                call(call);
            } else if (action instanceof Action.Delay delay) {
                sequence.delay(delay);
            } else if (action instanceof Action.Table table) {
                tables.read(table);
            } else if (action instanceof Action.Other other) {
                other(other);
            }
        }
        tables.readUnused(unusedArrays);
        if (!sequence.hasWrites() && !report.findings().hasErrors()) {
            calls.stream()
                    .filter(call -> reading.roleOf(call) == Role.UNTOLD
                            && call.arguments().stream()
                                    .anyMatch(argument ->
                                            argument.value().number().isPresent()))
                    .findFirst()
                    .ifPresent(call -> report.findings()
                            .add(
                                    call.name().position(),
                                    Code.AMBIGUOUS_LISTING,
                                    "neither their names nor the controller's commands make clear which calls send commands and which send data",
                                    "rename them, or add lines such as '#define " + call.function()
                                            + " write_command' and the same for write_data"));
        }
    }

    private void other(Action.Other other) {
        Optional<String> write = Tokens.called(other.tokens()).stream()
                .filter(name -> Role.of(name).writes()
                        || reading.roles().keySet().stream()
                                .anyMatch(channel -> channel.function().equals(name)))
                .findFirst();
        if (write.isEmpty()) {
            sequence.skip(other.tokens());
        } else if (report.isCertain(other.tokens(), other.guard())) {
            report.unreadable(
                    other.tokens().get(0),
                    "this calls " + write.get() + "(), but is not one whole call",
                    "give each call a statement of its own, and check its brackets");
        }
    }

    private void call(Action.Call call) {
        Role role = reading.roleOf(call);
        Token guard = call.guard();
        if (!role.writes()) {
            sequence.skip(call.tokens());
        } else if (role == Role.DATA && commands.inPixels() && guard != null) {
            report.skipped(call.name(), "these pixels are no part of an init");
        } else if (report.isCertain(call.tokens(), guard)) {
            send(call, role);
        }
    }

    private void send(Action.Call call, Role role) {
        List<Operand> values = reading.values(call);
        if (values.size() > 1 && values.get(values.size() - 1).text().matches("true|false")) {
            report.inferred(
                    values.get(values.size() - 1).first(),
                    "this truth value is taken to be an option of the bus, and no parameter",
                    "write 0 or 1 if it is one");
            values = values.subList(0, values.size() - 1);
        }
        String note = Tokens.comments(call.tokens());
        int width = Role.bytesPerValue(call.function());
        if (role == Role.DATA) {
            commands.data(bytes(values), width, note);
            return;
        }
        List<Operand> all = values.get(0).isArray() ? bytes(values) : values;
        if (all.isEmpty()) {
            sequence.skip(call.tokens());
            return;
        }
        commands.command(all.get(0), note);
        int first = all.size() > 1 && counted.computeIfAbsent(call.function(), name -> isCounted(call)) ? 2 : 1;
        commands.data(bytes(all.subList(first, all.size())), width, "");
    }

    /** Reads plain values, or an array with its length on either side. */
    private List<Operand> bytes(List<Operand> values) {
        Optional<Operand> pointer = values.stream()
                .filter(value -> value.isArray() || value.isNull())
                .findFirst();
        if (pointer.isEmpty()) {
            return values;
        }
        List<Operand> items = pointer.get().value() instanceof Value.Array array ? array.items() : List.of();
        if (values.size() == 1) {
            return items;
        }
        if (values.size() > 2) {
            report.unreadable(
                    values.get(2).first(),
                    "beside an array only its length is understood",
                    "remove the other arguments");
        }
        Operand length = values.get(values.get(0).isArray() || values.get(0).isNull() ? 1 : 0);
        return report.number(length, Integer.MAX_VALUE, "a length")
                .map(count -> commands.take(items, length, count))
                .orElse(items);
    }

    /** Returns whether a function takes the number of parameters before them, as in {@code cmd(0xC5, 2, 0x3E, 0x28)}. */
    private boolean isCounted(Action.Call first) {
        int gain = 0;
        for (Action.Call call : calls) {
            if (call.function().equals(first.function())) {
                List<Operand> values = reading.values(call);
                if (values.size() < 2
                        || values.get(1).value().number().orElse(-1L) != values.size() - 2
                        || values.stream().anyMatch(value -> value.isArray() || value.isNull())) {
                    return false;
                }
                long opcode = values.get(0).value().number().orElse(-1L);
                gain += commands.fit(opcode, values.size() - 1).penalty
                        - commands.fit(opcode, values.size() - 2).penalty;
            }
        }
        // One call alone may have a parameter too many that happens to be the count.
        boolean isCounted = gain > 2;
        if (isCounted) {
            report.inferred(
                    first.name(),
                    first.function() + "() is taken to have a count before the parameters, since every call fits that",
                    "check that against the function's code");
        }
        return isCounted;
    }
}
