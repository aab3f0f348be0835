package dev.panelgen.spec.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One way to read a table in which each command is followed by a count and that many bytes.
 *
 * @param misfits how badly its commands suit the controller
 */
record CountedTable(String dialect, List<Row> rows, int misfits) {
    /** The bit of a count that asks for a delay. */
    static final int DELAY_FLAG = 0x80;

    record Row(Operand command, Operand count, List<Operand> data, Optional<Operand> delay) {
        boolean pauses() {
            return (number(count) & DELAY_FLAG) != 0;
        }
    }

    /** Returns the different readings that use every byte, the best first. */
    static List<CountedTable> readings(List<Operand> bytes, Commands commands) {
        List<CountedTable> readings = new ArrayList<>();
        for (boolean leadingCount : List.of(true, false)) {
            for (boolean delayByte : List.of(true, false)) {
                List<Row> rows = parse(bytes, leadingCount, delayByte);
                if (!rows.isEmpty() && readings.stream().noneMatch(other -> other.rows.equals(rows))) {
                    readings.add(new CountedTable(
                            (leadingCount ? "with" : "without") + " a leading count and "
                                    + (delayByte ? "with" : "without") + " delay bytes",
                            rows,
                            rows.stream()
                                    .mapToInt(row -> commands.fit(number(row.command), row.data.size()).penalty)
                                    .sum()));
                }
            }
        }
        readings.sort(Comparator.comparingInt(CountedTable::misfits));
        return readings;
    }

    /** Returns no rows unless the table comes out even. */
    private static List<Row> parse(List<Operand> bytes, boolean leadingCount, boolean delayByte) {
        List<Row> rows = new ArrayList<>();
        int end = bytes.size();
        while (end > 0 && number(bytes.get(end - 1)) == 0) {
            end--;
        }
        int next = leadingCount ? 1 : 0;
        // From the end on there are only zeros, which as a command are the terminator.
        while (next < end && !(next == end - 1 && next == bytes.size() - 1 && number(bytes.get(next)) == 0xFF)) {
            if (next + 1 == bytes.size()) {
                return List.of();
            }
            int count = number(bytes.get(next + 1));
            int afterData = next + 2 + (count & ~DELAY_FLAG);
            int after = afterData + (delayByte && (count & DELAY_FLAG) != 0 ? 1 : 0);
            if (after > bytes.size() || count < 0) {
                return List.of();
            }
            rows.add(new Row(
                    bytes.get(next),
                    bytes.get(next + 1),
                    bytes.subList(next + 2, afterData),
                    bytes.subList(afterData, after).stream().findFirst()));
            next = after;
        }
        return leadingCount && !bytes.isEmpty() && rows.size() != number(bytes.get(0)) ? List.of() : rows;
    }

    private static int number(Operand operand) {
        return operand.value()
                .number()
                .filter(value -> value >= 0 && value <= 0xFF)
                .orElse(-1L)
                .intValue();
    }
}
