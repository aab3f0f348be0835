package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads tables of commands: counted bytes, or rows of structs. */
final class TableReader {
    private static final int END = 0xFF;

    private final Sequence sequence;
    private final Commands commands;
    private final Report report;

    TableReader(Sequence sequence, Commands commands, Report report) {
        this.sequence = sequence;
        this.commands = commands;
        this.report = report;
    }

    /** Where nothing else sends a command, the listing is tables that were pasted without the code that sends them. */
    void readUnused(List<Action.Table> arrays) {
        boolean areInit = !sequence.hasWrites();
        List<Action.Table> tables = arrays.stream()
                .filter(array -> areInit
                        && (arrays.size() == 1 || mayBeTable(array.array().items())))
                .toList();
        for (Action.Table array : arrays) {
            if (!tables.contains(array)) {
                report.skipped(array.at(), "nothing that is read sends this array");
                continue;
            }
            if (tables.size() > 1) {
                report.inferred(
                        array.at(),
                        "the listing has " + tables.size()
                                + " tables and no code that sends them, so they are read in their order",
                        "remove those that are not for your module");
            }
            read(array);
        }
    }

    void read(Action.Table table) {
        List<Operand> items = table.array().items();
        if (!report.isCertain(List.of(table.at()), null)) {
            return;
        }
        if (items.stream().noneMatch(Operand::isArray)) {
            counted(table.at(), items);
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            if (!row(items.get(i), table)) {
                items.stream()
                        .skip(i + 1L)
                        .limit(1)
                        .forEach(rest -> report.skipped(rest.first(), "the table has ended before this row"));
                return;
            }
        }
    }

    private boolean mayBeTable(List<Operand> items) {
        return items.stream().anyMatch(item -> item.value().number().isEmpty())
                || !CountedTable.readings(items, commands).isEmpty();
    }

    private void counted(Token at, List<Operand> items) {
        if (items.stream()
                        .filter(item -> report.number(item, 0xFF, "a byte").isEmpty())
                        .count()
                > 0) {
            return;
        }
        List<CountedTable> readings = CountedTable.readings(items, commands);
        if (readings.isEmpty()) {
            report.unreadable(
                    at,
                    "read as a command, a count and that many bytes, this table does not come out even",
                    "check each count, and the number of commands or the 0x00 at the end");
        } else if (readings.size() > 1
                && readings.get(0).misfits() == readings.get(1).misfits()) {
            report.findings()
                    .add(
                            at.position(),
                            Code.AMBIGUOUS_LISTING,
                            "this table reads as well " + readings.get(0).dialect() + " as "
                                    + readings.get(1).dialect(),
                            "write its commands as calls");
        } else {
            if (readings.size() > 1) {
                report.inferred(
                        at,
                        "this table is read " + readings.get(0).dialect() + ", which suits the controller best",
                        "check that against the code that sends it");
            }
            readings.get(0).rows().forEach(this::send);
        }
    }

    private void send(CountedTable.Row row) {
        commands.command(row.command(), comments(List.of(row.command(), row.count())));
        commands.data(row.data(), 1, comments(row.data()));
        row.delay()
                .ifPresentOrElse(
                        delay -> {
                            long count = delay.value().number().orElseThrow();
                            Operand millis = delay.with(new Value.Known(count == 255 ? 500 : count));
                            sequence.pause(
                                    delay.first(),
                                    new Delays.Amount(millis, Optional.of(Duration.ofMillis(1))),
                                    comments(List.of(delay)));
                        },
                        () -> {
                            if (row.pauses()) {
                                sequence.unknownPause(row.count().first(), "");
                            }
                        });
    }

    /** Returns false for the row that ends the table. */
    private boolean row(Operand row, Action.Table table) {
        if (row.value() instanceof Value.Unknown unknown) {
            report.unknown(unknown);
            return true;
        }
        List<Operand> members = row.value() instanceof Value.Array array ? array.items() : List.of();
        List<Operand> numbers = new ArrayList<>();
        List<Operand> data = List.of();
        Optional<Operand> pause = Optional.empty();
        Optional<Duration> unit = Optional.empty();
        for (int i = 0; i < members.size(); i++) {
            Operand member = members.get(i);
            String name = member.member().isEmpty() && i < table.members().size()
                    ? table.members().get(i)
                    : member.member();
            if (member.isArray() || member.isNull()) {
                data = member.value() instanceof Value.Array array ? array.items() : List.of();
            } else if (name.matches("(?i).*(delay|wait|sleep).*|ms")
                    || (name.isEmpty() && numbers.size() == 2 && pause.isEmpty())) {
                pause = Optional.of(member);
                unit = unitOf(name, table);
            } else {
                numbers.add(
                        Role.of(name) == Role.COMMAND && !name.matches("(?i).*(len|size|count).*") ? 0 : numbers.size(),
                        member);
            }
        }
        boolean designated =
                members.stream().anyMatch(member -> !member.member().isEmpty());
        if (numbers.size() == 1 && (designated || data.isEmpty())) {
            numbers.add(row.with(new Value.Known(0)));
        }
        boolean hasData = designated
                || members.size() <= 2
                || members.stream().anyMatch(member -> member.isArray() || member.isNull());
        if (numbers.size() != 2 || !hasData) {
            report.unreadable(
                    row.first(),
                    "this row is neither {command, {data}, length} nor {command, length, {data}}",
                    "write it in one of these ways; a delay may follow");
            return true;
        }
        String marker = Role.words(numbers.get(0).first().written());
        String note = comments(List.of(row));
        if (marker.matches("(.*_)?end(_.*)?")
                || (numbers.get(1).value().number().orElse(0L) == END && !marker.contains("delay"))) {
            return false;
        }
        if (marker.contains("delay")) {
            sequence.pause(row.first(), new Delays.Amount(numbers.get(1), Delays.unitOf(marker)), note);
            return true;
        }
        long length = report.number(numbers.get(1), 0xFF, "a length").orElse(0L);
        commands.command(numbers.get(0), note);
        commands.data(commands.take(data, numbers.get(1), length & ~CountedTable.DELAY_FLAG), 1, "");
        if ((length & CountedTable.DELAY_FLAG) != 0 && pause.isEmpty()) {
            sequence.unknownPause(numbers.get(1).first(), "");
        }
        if (pause.isPresent()) {
            sequence.pause(pause.get().first(), new Delays.Amount(pause.get(), unit), "");
        }
        return true;
    }

    /** The {@code ..._lcd_init_cmd_t} of Espressif's esp_lcd drivers ends in {@code delay_ms}. */
    private static Optional<Duration> unitOf(String member, Action.Table table) {
        boolean isKnownType =
                member.isEmpty() && table.array().type().stream().anyMatch(word -> word.endsWith("lcd_init_cmd_t"));
        return isKnownType || member.equals("ms") ? Optional.of(Duration.ofMillis(1)) : Delays.unitOf(member);
    }

    private static String comments(List<Operand> operands) {
        return operands.stream()
                .map(operand -> Tokens.comments(operand.tokens()))
                .reduce("", Comments::join);
    }
}
