package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.recording.TranscriptLog;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;

/**
 * The coprocessor from one reset to the next. Words are cut into commands as they arrive, so that the transcript does
 * not depend on how fast they drain; a command takes effect when its last word is read.
 */
public final class Coprocessor {
    private final TranscriptLog transcript;
    private final Interpreter interpreter;
    private final Deque<Instruction> queue = new ArrayDeque<>();

    public Coprocessor(Machine machine, TranscriptLog transcript) {
        this.transcript = transcript;
        interpreter = new Interpreter(machine);
    }

    /** Takes note of a word that has been put at that offset in the ring. */
    public void arrive(int word, int offset, long nanoTime) {
        Instruction last = queue.peekLast();
        if (last != null && !last.isComplete()) {
            last.add(word);
        } else {
            Instruction instruction = new Instruction(nanoTime, word, offset);
            queue.add(instruction);
            transcript.add(instruction);
        }
    }

    /** Whether the next word must wait while a swap is pending. Until then the list in RAM_DL is spoken for. */
    public boolean needsList() {
        return isNext(Command.DLSTART);
    }

    /** Whether the next word must wait for the end of a frame. */
    public boolean needsBlanking() {
        return isNext(Command.SYNC);
    }

    private boolean isNext(Command command) {
        Instruction first = queue.peek();
        return first != null && first.command() == command;
    }

    /** Reads a word that has arrived. Returns the text of the fault, if it caused one. */
    public Optional<String> readWord() {
        Instruction first = queue.getFirst();
        if (!first.isDue()) {
            first.readWord();
            return Optional.empty();
        }
        queue.removeFirst();
        try {
            interpreter.execute(first);
            return Optional.empty();
        } catch (Fault fault) {
            Command command = first.command();
            String place = command == null ? "" : " in " + command.label().toLowerCase(Locale.ROOT) + "()";
            return Optional.of("ERROR: " + fault.getMessage() + place);
        }
    }
}
