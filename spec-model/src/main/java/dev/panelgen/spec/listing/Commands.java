package dev.panelgen.spec.listing;

import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.Hex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts a DCS controller's commands and their bytes into the sequence. */
final class Commands {
    private final Map<Long, DcsCommand> byOpcode = new HashMap<>();
    private final Sequence sequence;
    private final Report report;
    private boolean inPixels;

    /** How a command with a number of parameters suits the controller. */
    enum Fit {
        RIGHT(0),
        UNLISTED(1),
        WRONG(2);

        final int penalty;

        Fit(int penalty) {
            this.penalty = penalty;
        }
    }

    Commands(DcsController controller, Sequence sequence, Report report) {
        controller.commands().forEach(command -> byOpcode.put((long) command.opcode(), command));
        this.sequence = sequence;
        this.report = report;
    }

    Fit fit(long opcode, int parameters) {
        DcsCommand command = byOpcode.get(opcode);
        if (command == null) {
            return opcode >= 0 && opcode <= 0xFF ? Fit.UNLISTED : Fit.WRONG;
        }
        return parameters >= command.leastParameters()
                        && parameters <= command.parameters().length()
                        && !command.isRead()
                ? Fit.RIGHT
                : Fit.WRONG;
    }

    /** Returns whether data would go to display memory. */
    boolean inPixels() {
        return inPixels;
    }

    void command(Operand opcode, String note) {
        // After an error the name is never used, but the data that follows still needs a command.
        long code = report.number(opcode, 0xFF, "a command").orElse(0L);
        Optional<DcsCommand> command = Optional.ofNullable(byOpcode.get(code));
        inPixels = command.filter(it -> it.is(DcsCommand.Role.MEMORY_WRITE)).isPresent();
        sequence.write(opcode.first(), command.map(DcsCommand::name).orElse(Hex.of(code)), note);
    }

    /** Sends each value with its high byte first. */
    void data(List<Operand> values, int bytesPerValue, String note) {
        if (!sequence.hasWrites()) {
            values.stream()
                    .limit(1)
                    .forEach(value -> report.unreadable(
                            value.first(), "this data has no command before it", "paste the listing from its start"));
            return;
        }
        sequence.note(note);
        for (Operand value : values) {
            long number = report.number(
                            value,
                            (1L << (8 * bytesPerValue)) - 1,
                            bytesPerValue == 1 ? "a byte" : bytesPerValue + " bytes")
                    .orElse(0L);
            for (int shift = 8 * (bytesPerValue - 1); shift >= 0; shift -= 8) {
                sequence.value(value.first(), Hex.of((number >> shift) & 0xFF));
            }
        }
    }

    /** Returns as many items of an array as its length says, and reports those that this leaves out or lacks. */
    List<Operand> take(List<Operand> items, Operand length, long count) {
        if (count > items.size()) {
            report.unreadable(
                    length.first(),
                    "the length is " + count + ", but there are only " + items.size() + " values",
                    "correct the length, or add the values");
            return items;
        }
        if (items.stream().skip(count).anyMatch(item -> item.value().number().orElse(0L) != 0)) {
            report.skipped(
                    length.first(),
                    "the length is " + count + ", so the last of these " + items.size() + " values are not sent");
        }
        return items.subList(0, (int) count);
    }
}
