package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Hex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the actions of an EVE init: calls that write a register, and lines that list one with its value. */
final class RegisterReader {
    private final Map<String, ChipRegister> registers = new LinkedHashMap<>();
    private final Sequence sequence;
    private final Report report;

    RegisterReader(EveController controller, Sequence sequence, Report report) {
        controller.registers().forEach(register -> registers.put(register.name(), register));
        this.sequence = sequence;
        this.report = report;
    }

    void read(Walker.Walk walk) {
        sequence.startReset();
        for (Action action : walk.actions()) {
            if (action instanceof Action.Call call) {
                call(call);
            } else if (action instanceof Action.Delay delay) {
                sequence.delay(delay);
            } else if (action instanceof Action.Other other) {
                line(other);
            } else if (action instanceof Action.Table table) {
                table(table);
            }
        }
        walk.unusedArrays().forEach(this::table);
    }

    private void call(Action.Call call) {
        int count = call.arguments().size();
        boolean mayWrite = count >= 2 && Role.of(call.function()) != Role.OTHER;
        if (!mayWrite
                || !write(
                        call.arguments().get(count - 2),
                        call.arguments().get(count - 1),
                        call.tokens(),
                        call.guard())) {
            sequence.skip(call.tokens());
        }
    }

    private void table(Action.Table table) {
        for (Operand row : table.array().items()) {
            if (row.value() instanceof Value.Unknown unknown && unknown.code() == Code.UNDECIDED_BRANCH) {
                report.unknown(unknown);
            } else if (!(row.value() instanceof Value.Array pair)) {
                report.skipped(table.at(), "this array is no table of {register, value}");
            } else if (pair.items().size() != 2
                    || !write(pair.items().get(0), pair.items().get(1), row.tokens(), null)) {
                sequence.skip(row.tokens());
            }
        }
    }

    /** Reads {@code REG_HSIZE 480}, also with an equals sign or a colon. */
    private void line(Action.Other line) {
        List<Token> tokens = line.tokens();
        Token name = tokens.get(0);
        List<Token> rest = Tokens.from(tokens, Tokens.is(tokens, 1, "=") || Tokens.is(tokens, 1, ":") ? 2 : 1);
        if (rest.isEmpty() && !registers.containsKey(name.text())) {
            String word = name.text();
            List<String> heads = registers.keySet().stream()
                    .filter(known -> word.startsWith(known)
                            && word.substring(known.length()).matches("0|[1-9]\\d*"))
                    .toList();
            if (heads.size() == 1) {
                String digits = name.text().substring(heads.get(0).length());
                report.inferred(
                        name,
                        "this is read as " + heads.get(0) + " " + digits + ", which has lost its space",
                        "check that against the printed datasheet");
                rest = List.of(name.withText(Token.Kind.NUMBER, digits));
                name = new Token(Token.Kind.NAME, heads.get(0), name.position(), true, "", heads.get(0), name.doubt());
            }
        }
        Variables none = new Variables();
        boolean hasValue = !rest.isEmpty()
                && (registers.containsKey(name.text()) || rest.get(0).kind() == Token.Kind.NUMBER);
        if (!hasValue
                || !write(
                        new Operand(none.get(name), List.of(name), ""),
                        new Operand(Expression.evaluate(rest, none), rest, ""),
                        tokens,
                        line.guard())) {
            sequence.skip(tokens);
        }
    }

    /** Returns false if the target is no register. */
    private boolean write(Operand target, Operand value, List<Token> statement, @Nullable Token guard) {
        Token at = target.first();
        Optional<ChipRegister> register = find(target);
        if (register.isEmpty()) {
            boolean isMisspelt = target.text().matches("REG_\\w+");
            if (isMisspelt) {
                report.findings()
                        .add(
                                at.position(),
                                Code.UNKNOWN_NAME,
                                "the controller has no register '" + target.text() + "'",
                                Spelling.advice(target.text(), registers.keySet()));
            }
            return isMisspelt;
        }
        String name = register.get().name();
        String note = Tokens.comments(statement);
        if (value.tokens().stream().anyMatch(token -> token.written().equals(name))
                && !Tokens.called(value.tokens()).isEmpty()) {
            sequence.gap(
                    at,
                    Code.SKIPPED_STATEMENT,
                    "a change to some bits of " + name,
                    "if the module needs it, write the step by field in init.yaml",
                    note);
        } else if (report.isCertain(statement, guard)) {
            report.number(value, 0xFFFF_FFFFL, "a register").ifPresent(number -> {
                sequence.write(at, name, note);
                sequence.value(value.first(), value.text().matches("0[xX].*") ? Hex.of(number) : number.toString());
            });
        }
        return true;
    }

    /** An address counts before the name that the listing gives it, which in turn serves for another chip's address. */
    private Optional<ChipRegister> find(Operand target) {
        long address = target.value().number().orElse(-1L);
        String written = target.first().written();
        return registers.values().stream()
                .filter(register -> register.address() == address)
                .findFirst()
                .or(() -> Optional.ofNullable(registers.get(written.replaceFirst("^\\w+?_(?=REG_)", "")))
                        .filter(register -> target.tokens().stream()
                                .allMatch(token -> token.written().equals(written))));
    }
}
