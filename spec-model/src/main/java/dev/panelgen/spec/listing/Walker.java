package dev.panelgen.spec.listing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through the init in the order in which it runs, and lists what it does. */
final class Walker {
    private static final int LONGEST_LOOP = 256;
    /** What a call costs beside its own tokens, for the matching of its name. */
    private static final int TOKENS_PER_CALL = 12;

    private final Report report;
    private final Functions functions;
    private final Variables variables = new Variables();
    private final Declarations declarations = new Declarations(variables);
    private final List<Action> actions = new ArrayList<>();
    private final Set<Token> followed = new HashSet<>();
    private final ArrayUses arrays = new ArrayUses(declarations.arrays());

    private int depth;
    private int work;

    /** The unused arrays may be tables whose loop is not part of the listing. */
    record Walk(List<Action> actions, List<Action.Table> unusedArrays) {}

    private Walker(List<Statement> program, Report report) {
        this.report = report;
        this.functions = new Functions(program);
    }

    static Walk walk(List<Statement> program, Report report) {
        return new Walker(program, report).whole(program);
    }

    private Walk whole(List<Statement> program) {
        run(program, null);
        // Beside an init that stands outside any function, one that nothing calls is for later, such as for sleep.
        boolean hasInit = actions.stream()
                .anyMatch(action -> action instanceof Action.Table
                        || (action instanceof Action.Call call
                                && Role.of(call.function()).sendsCommand()));
        List<Statement.Function> entries = functions.entries().stream()
                .filter(function -> !followed.contains(function.name()) && (!hasInit || Functions.isInit(function)))
                .toList();
        for (Statement.Function entry : entries) {
            if (entries.size() > 1) {
                report.inferred(
                        entry.name(),
                        "the listing has " + entries.size()
                                + " functions that may be its init, and they are read in their order",
                        "remove those that are not for your module");
            }
            followed.add(entry.name());
            run(entry.body(), null);
        }
        functions.all().stream()
                .filter(function -> !followed.contains(function.name()))
                .forEach(function -> report.skipped(
                        function.name(), "the body of " + function.name().text() + "() is not read"));
        return new Walk(actions, arrays.unused());
    }

    /** Returns false once the function has returned. */
    private boolean run(List<Statement> statements, @Nullable Token guard) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Control control && !control(control, guard)) {
                return false;
            }
            if (statement instanceof Statement.Simple simple) {
                Token first = simple.tokens().get(0);
                spend(simple.tokens().size(), first);
                simple(simple.tokens(), guard);
                if (first.is("return") && guard == null && first.doubt() == null) {
                    Statement last = statements.get(statements.size() - 1);
                    if (!last.equals(statement)) {
                        report.skipped(first, "what follows this return never runs");
                    }
                    return false;
                }
            }
        }
        return true;
    }

    private void simple(List<Token> tokens, @Nullable Token guard) {
        boolean isDone = declarations.read(tokens, guard == null);
        Optional<CallSyntax> call = CallSyntax.of(tokens)
                .filter(it -> !isDone || Role.of(it.name().text()).writes());
        if (call.isPresent()) {
            call(call.get(), tokens, guard);
            return;
        }
        int equals = Tokens.find(tokens, "=");
        if (equals >= 0 && (!isDone || Tokens.find(tokens, "[") < 0)) {
            arrays.pointAt(Tokens.from(tokens, equals));
        }
        if (!isDone
                || (equals >= 0
                        && Tokens.called(tokens).stream()
                                .anyMatch(name -> Role.of(name).writes())
                        && Tokens.find(tokens, "{") < 0)) {
            actions.add(new Action.Other(tokens, guard));
        }
    }

    private void call(CallSyntax call, List<Token> tokens, @Nullable Token guard) {
        Token name = call.name();
        spend(TOKENS_PER_CALL, name);
        Role role = Role.of(name.text());
        List<Operand> arguments = Expression.operands(call.arguments(), variables);
        Optional<Action.Table> table = arrays.sentByCall(name, arguments);
        Optional<Statement.Function> function = functions.toFollow(name.text(), arguments.size());
        if (role == Role.DELAY) {
            actions.add(new Action.Delay(Delays.of(name, arguments, variables), tokens, guard));
        } else if (table.isPresent()) {
            useTable(table.get(), tokens, guard);
        } else if (function.isPresent() && name.doubt() == null) {
            follow(function.get(), name, arguments, guard);
        } else if (function.isPresent()) {
            follow(
                    function.get(),
                    name,
                    arguments,
                    new Token(name.kind(), "#if", Tokens.doubt(tokens).orElseThrow(), true, "", "", null));
        } else {
            for (Operand argument : arguments) {
                if (argument.value() instanceof Value.Array array) {
                    arrays.use(array.name());
                    spend(array.items().size(), name);
                }
            }
            actions.add(new Action.Call(name, arguments, tokens, guard));
            if (!role.writes()) {
                variables.forgetChangedBy(name, arguments);
            }
        }
    }

    private void useTable(Action.Table table, List<Token> tokens, @Nullable Token guard) {
        arrays.use(table.array().name());
        spend(
                table.array().items().stream()
                        .mapToInt(item -> item.tokens().size())
                        .sum(),
                table.at());
        if (report.isCertain(tokens, guard)) {
            actions.add(table);
        }
    }

    private void follow(Statement.Function function, Token call, List<Operand> arguments, @Nullable Token guard) {
        Refusal.checkDepth(++depth, call, "calls");
        followed.add(function.name());
        List<Value> outer = function.parameters().stream().map(variables::get).toList();
        for (int i = 0; i < arguments.size(); i++) {
            variables.set(function.parameters().get(i), arguments.get(i).value());
        }
        run(function.body(), guard);
        for (int i = 0; i < arguments.size(); i++) {
            variables.set(function.parameters().get(i), outer.get(i));
        }
        depth--;
    }

    private boolean control(Statement.Control control, @Nullable Token guard) {
        Token keyword = control.keyword();
        spend(1 + control.head().size(), keyword);
        Refusal.checkDepth(++depth, keyword, "calls and statements");
        boolean goesOn = true;
        Optional<Long> condition = keyword.is("if")
                ? Expression.evaluate(control.head(), variables).number()
                : Optional.empty();
        if (condition.isPresent()) {
            if (condition.get() == 0 || !control.otherwise().isEmpty()) {
                report.skipped(keyword, "this condition is " + (condition.get() != 0) + ", so one branch is left out");
            }
            goesOn = run(condition.get() != 0 ? control.body() : control.otherwise(), guard);
        } else if (!keyword.text().matches("for|while|do")
                || !(unrolls(control, guard) || walksTable(control, guard))) {
            List<Token> head = new ArrayList<>(List.of(keyword));
            head.addAll(control.head());
            actions.add(new Action.Other(head, guard));
            Tokens.split(control.head(), ";").forEach(clause -> declarations.read(clause, false));
            control.head().stream()
                    .filter(token -> keyword.is("for")
                            && token.isName()
                            && variables.has(token.text())
                            && head.indexOf(token) <= 2)
                    .forEach(variables::forget);
            run(control.body(), keyword);
            run(control.otherwise(), keyword);
        }
        depth--;
        return goesOn;
    }

    /** Runs a short counted loop that only sends data, such as a gamma table. */
    private boolean unrolls(Statement.Control loop, @Nullable Token guard) {
        List<List<Token>> clauses = Tokens.split(loop.head(), ";");
        boolean onlyData = !loop.body().isEmpty()
                && loop.body().stream()
                        .allMatch(statement -> statement instanceof Statement.Simple simple
                                && CallSyntax.of(simple.tokens())
                                        .filter(call -> Role.of(call.name().text()) == Role.DATA)
                                        .isPresent());
        if (clauses.size() != 3 || !onlyData || guard != null) {
            return false;
        }
        int before = actions.size();
        declarations.read(clauses.get(0), true);
        for (int round = 0; round <= LONGEST_LOOP; round++) {
            spend(loop.head().size(), loop.keyword());
            Optional<Long> goesOn =
                    Expression.evaluate(clauses.get(1), variables).number();
            if (goesOn.isEmpty()) {
                break;
            }
            if (goesOn.get() == 0) {
                arrays.useAllIn(tokensOf(loop));
                report.inferred(
                        loop.keyword(),
                        "this loop is written out, " + round + " times",
                        "compare the step with the loop");
                return true;
            }
            run(loop.body(), guard);
            declarations.read(clauses.get(2), true);
        }
        actions.subList(before, actions.size()).clear();
        return false;
    }

    private boolean walksTable(Statement.Control loop, @Nullable Token guard) {
        List<Token> tokens = tokensOf(loop);
        spend(tokens.size(), loop.keyword());
        Optional<String> table = arrays.sentByLoop(tokens);
        table.ifPresent(name -> {
            report.inferred(
                    loop.keyword(),
                    "this loop is taken to send the table " + name + ", and is not read itself",
                    "check that it does nothing else");
            useTable(Objects.requireNonNull(declarations.arrays().get(name)), loop.head(), guard);
        });
        return table.isPresent();
    }

    private static List<Token> tokensOf(Statement statement) {
        List<Token> tokens = new ArrayList<>();
        if (statement instanceof Statement.Control control) {
            tokens.addAll(control.head());
            control.body().forEach(inner -> tokens.addAll(tokensOf(inner)));
            control.otherwise().forEach(inner -> tokens.addAll(tokensOf(inner)));
        } else if (statement instanceof Statement.Simple simple) {
            tokens.addAll(simple.tokens());
        }
        return tokens;
    }

    private void spend(int tokens, Token at) {
        work += tokens;
        Refusal.checkSize(work, at, "following the calls and loops takes");
    }
}
