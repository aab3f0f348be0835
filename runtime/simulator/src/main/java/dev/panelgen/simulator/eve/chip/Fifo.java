package dev.panelgen.simulator.eve.chip;

import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.eve.coprocessor.Coprocessor;
import dev.panelgen.simulator.eve.coprocessor.Machine;
import dev.panelgen.simulator.wire.Board;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** The ring and its pointers, the pace at which the coprocessor reads it, and faults. */
final class Fifo {
    private static final int RING_MASK = Machine.RING_BYTES - 1;
    private static final int CAPACITY = Machine.RING_BYTES - 4;
    private static final int FAULTED = 0xFFF;
    private static final int CMDEMPTY = 0x20;

    private final Core core;
    private final Registers registers;
    private final Board board;
    private final Rules rules;
    private final Trouble trouble;
    private Coprocessor coprocessor;
    private boolean held;
    private boolean faulted;
    private boolean blanked;

    /** When work on the next word began. */
    private long since;

    Fifo(Core core, Registers registers, Board board, Rules rules, Trouble trouble) {
        this.core = core;
        this.registers = registers;
        this.board = board;
        this.rules = rules;
        this.trouble = trouble;
        coprocessor = new Coprocessor(core, board.transcript());
    }

    int space() {
        return (registers.get(Register.CMD_READ) - registers.get(Register.CMD_WRITE) - 4) & RING_MASK;
    }

    private boolean isStopped() {
        return held || faulted;
    }

    /** A word through REG_CMDB_WRITE. A host cannot know of a fault until it looks, so it overruns nothing then. */
    void push(int word) {
        if (!isStopped() && space() == 0) {
            throw overrun("a word was written to REG_CMDB_WRITE while the FIFO was full");
        }
        int offset = registers.get(Register.CMD_WRITE);
        core.writeWord(Machine.RAM_CMD + offset, word);
        registers.set(Register.CMD_WRITE, (offset + 4) & RING_MASK);
        announce(offset, 4);
    }

    void checkRingWrite(int offset) {
        if (!isStopped() && ((offset - registers.get(Register.CMD_READ)) & RING_MASK) < CAPACITY - space()) {
            throw overrun("a write to RAM_CMD + " + offset + " hit a command that the coprocessor had yet to read");
        }
    }

    void pointerWritten(Register pointer, int before) {
        int value = registers.get(pointer);
        if (isStopped() || value == before) {
            return;
        }
        registers.set(pointer, before);
        if (pointer == Register.CMD_READ) {
            throw broken("REG_CMD_READ was changed while the coprocessor ran", "set bit 0 of REG_CPURESET first");
        }
        if (value % 4 != 0) {
            throw unaligned("REG_CMD_WRITE was set to " + value);
        }
        int added = (value - before) & RING_MASK;
        if (added > space()) {
            throw overrun("REG_CMD_WRITE moved by " + added + " bytes while " + space() + " were free");
        }
        registers.set(pointer, value);
        announce(before, added);
    }

    private void announce(int start, int bytes) {
        for (int i = 0; i < bytes; i += 4) {
            int offset = (start + i) & RING_MASK;
            coprocessor.arrive(
                    core.wordAt(Machine.RAM_CMD + offset), offset, board.clock().nanoTime());
        }
        if (!isStopped() && registers.get(Register.COPRO_PATCH_PTR) != Register.COPRO_PATCH_PTR.reset()) {
            throw broken(
                    "a command was sent while REG_COPRO_PATCH_PTR had lost its value",
                    "save REG_COPRO_PATCH_PTR before resetting the coprocessor, and restore it afterwards");
        }
    }

    /** The chip's time at which the coprocessor finishes its next word. */
    long nextRead() {
        boolean waits = (coprocessor.needsList() && registers.isSwapPending()) || awaitsBlanking();
        return canRead() && !waits ? Math.max(core.uptime(), since + trouble.nanosPerWord) : Core.NEVER;
    }

    private boolean canRead() {
        return !isStopped() && !trouble.stalled && space() != CAPACITY;
    }

    boolean awaitsBlanking() {
        return canRead() && coprocessor.needsBlanking() && !blanked;
    }

    void blanking() {
        blanked |= coprocessor.needsBlanking();
    }

    /** Time with nothing to do is no head start on the next word. */
    void noteIdleTime() {
        if (nextRead() == Core.NEVER) {
            since = core.uptime();
        }
    }

    void readWord() {
        since = core.uptime();
        blanked = false;
        registers.set(Register.CMD_READ, (registers.get(Register.CMD_READ) + 4) & RING_MASK);
        Optional<String> fault = coprocessor.readWord();
        if (fault.isPresent()) {
            fault(fault.get());
        } else if (space() == CAPACITY) {
            registers.raise(CMDEMPTY);
        }
    }

    void fault(String report) {
        byte[] text = Arrays.copyOf(report.getBytes(StandardCharsets.US_ASCII), Core.REPORT_BYTES);
        text[text.length - 1] = 0;
        core.write(Core.RAM_ERR_REPORT, text);
        faulted = true;
        registers.set(Register.CMD_READ, FAULTED);
        registers.raise(CMDEMPTY);
        if (report.contains("display list must be empty")) {
            core.writeWord(Register.PCLK.address(), 0);
        }
        board.transcript().addEvent("coprocessor fault: " + report);
    }

    /** Bit 0 of REG_CPURESET. The fault stays unless the host has put the pointers right meanwhile. */
    void setHeld(boolean hold) {
        boolean released = held && !hold;
        if (hold && !held) {
            registers.set(Register.COPRO_PATCH_PTR, 0);
        }
        held = hold;
        if (released) {
            coprocessor = new Coprocessor(core, board.transcript());
            boolean aligned = (registers.get(Register.CMD_READ) | registers.get(Register.CMD_WRITE)) % 4 == 0;
            faulted = !aligned || (faulted && space() != CAPACITY);
            if (faulted) {
                registers.set(Register.CMD_READ, FAULTED);
            } else if (space() != CAPACITY) {
                announce(registers.get(Register.CMD_READ), CAPACITY - space());
            }
        }
    }

    ProtocolViolation unaligned(String what) {
        return broken(what, "the FIFO takes whole 4-byte words");
    }

    private ProtocolViolation overrun(String what) {
        return broken(what, "write no more than the free space last read from REG_CMDB_SPACE");
    }

    private ProtocolViolation broken(String what, String rule) {
        return rules.broken(what, rule, "command FIFO");
    }
}
