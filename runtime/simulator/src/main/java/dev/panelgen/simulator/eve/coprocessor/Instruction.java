package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.eve.coprocessor.Command.Argument;
import dev.panelgen.simulator.eve.render.Op;
import dev.panelgen.simulator.recording.LoggedCommand;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.recording.TranscriptEntry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A display-list word or a command in the FIFO, which grows as its words arrive. It is its own transcript line. */
final class Instruction implements TranscriptEntry {
    private final long nanoTime;
    private final int word;
    private final int offset;
    private final @Nullable Command command;
    private final ByteBuffer arguments;
    private @Nullable Tail tail;
    private String tailText = "";
    private @Nullable Fault fault;
    private boolean complete;
    private long wordsUnread = 1;

    /** Starts with the first word, which is at that offset in the ring. */
    Instruction(long nanoTime, int word, int offset) {
        this.nanoTime = nanoTime;
        this.word = word;
        this.offset = offset;
        command = Command.of(word);
        arguments = ByteBuffer.allocate(command == null ? 0 : command.argumentBytes())
                .order(ByteOrder.LITTLE_ENDIAN);
        complete = !arguments.hasRemaining();
    }

    void add(int next) {
        wordsUnread++;
        try {
            if (tail == null) {
                arguments.putInt(next);
                tail = command == null || arguments.hasRemaining() ? null : Tail.after(command, this);
                complete = !arguments.hasRemaining() && tail == null;
            } else if (tail.add(next)) {
                complete = true;
                tailText = " " + tail.describe();
            }
        } catch (Fault e) {
            fault = e;
            complete = true;
            tailText = " (" + e.getMessage() + ")";
        }
    }

    boolean isComplete() {
        return complete;
    }

    /** Whether the next word that the coprocessor reads is the last. */
    boolean isDue() {
        return complete && wordsUnread == 1;
    }

    void readWord() {
        wordsUnread--;
    }

    /** Hands the tail over, so that the transcript does not keep every image alive. */
    @Nullable
    Tail takeTail() {
        Tail taken = tail;
        tail = null;
        if (fault != null) {
            throw fault;
        }
        return taken;
    }

    int word() {
        return word;
    }

    @Nullable
    Command command() {
        return command;
    }

    int get(String name) {
        return value(argument(name));
    }

    /** Whether any of these bits is among the options. */
    boolean has(int options) {
        return (get("options") & options) != 0;
    }

    /** Where an argument lies, from the start of the ring and before wrapping. */
    int offsetOf(String name) {
        return offset + 4 + argument(name).offset();
    }

    private Argument argument(String name) {
        for (Argument argument : signature()) {
            if (argument.name().equals(name)) {
                return argument;
            }
        }
        throw new IllegalArgumentException(name() + " has no argument " + name);
    }

    private List<Argument> signature() {
        return command == null ? List.of() : command.arguments();
    }

    private int value(Argument argument) {
        return switch (argument.type()) {
            case "s16" -> arguments.getShort(argument.offset());
            case "u16" -> arguments.getChar(argument.offset());
            default -> arguments.getInt(argument.offset());
        };
    }

    private String name() {
        Op op = Op.of(word);
        return command != null ? command.label() : op != null ? op.name() : "?";
    }

    @Override
    public String line() {
        StringBuilder line = new StringBuilder("fifo  ").append(command == null ? Op.describe(word) : name());
        for (Argument argument : signature()) {
            if (argument.offset() < arguments.position() && !argument.type().equals("out")) {
                line.append(' ').append(argument.name()).append('=');
                line.append(
                        switch (argument.type()) {
                            case "hex" -> String.format(Locale.ROOT, "0x%06X", value(argument));
                            case "u32" -> Integer.toUnsignedString(value(argument));
                            default -> Integer.toString(value(argument));
                        });
            }
        }
        return line.append(complete ? tailText : " (incomplete)").toString();
    }

    @Override
    public Transcript.Command toCommand() {
        List<Integer> parameters = Notation.unsigned(arguments.array(), arguments.position());
        return new LoggedCommand(Duration.ofNanos(nanoTime), word, name(), parameters, List.of(), 0);
    }
}
