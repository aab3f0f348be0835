package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Register;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Feeds the coprocessor no faster than it takes words, and restarts it when it faults, stalls or is out of step. */
final class Fifo {
    /** At the fastest clock the bus needs longer than this to fill the FIFO, so the pause costs no throughput. */
    private static final long POLL_NANOS = 200_000;

    private final Chip chip;
    private final Duration timeout;
    private final Runnable recovery;
    private final int ringBytes;
    private final int empty;
    private boolean outOfStep;

    Fifo(Chip chip, Duration timeout, Runnable recovery) {
        this.chip = chip;
        this.timeout = timeout;
        this.recovery = recovery;
        ringBytes = chip.protocol.get(Constant.RAM_CMD_BYTES);
        empty = ringBytes - 4;
    }

    void chipWasReset() {
        outOfStep = false;
    }

    /** Restarts a coprocessor that may hold half a command. */
    void repair() {
        if (outOfStep) {
            restart();
        }
    }

    /** Sends the buffer's finished commands, and empties it. */
    void send(CommandBuffer commands) {
        int port = chip.protocol.get(Register.REG_CMDB_WRITE).address();
        int length = commands.length();
        for (int sent = 0, space = 0; sent < length; ) {
            if (space == 0) {
                space = awaitSpace(4);
            }
            int count = Math.min(Math.min(space, chip.link.maxPayload()), length - sent);
            outOfStep = true;
            chip.link.beginWrite(port).put(commands.bytes(), sent, count);
            chip.link.send();
            sent += count;
            space -= count;
        }
        outOfStep = false;
        commands.clear();
    }

    void drain() {
        awaitSpace(empty);
    }

    /** Gives the coprocessor some time to finish, and leaves a fault for whoever sends next. */
    void drainQuietly(long limitNanos) {
        long start = chip.clock.nanoTime();
        int space = chip.read(Register.REG_CMDB_SPACE);
        while (space < empty && !isFault(space) && chip.clock.nanoTime() - start < limitNanos) {
            chip.clock.sleepNanos(POLL_NANOS);
            space = chip.read(Register.REG_CMDB_SPACE);
        }
    }

    /** Returns the last words of the last command, which the chip has overwritten in the ring. */
    int[] results(int count) {
        drain();
        int end = chip.read(Register.REG_CMD_WRITE);
        int[] words = new int[count];
        for (int i = 0; i < count; i++) {
            int address = chip.protocol.get(Constant.RAM_CMD) + Math.floorMod(end - 4 * (count - i), ringBytes);
            words[i] = chip.link.read(new EveRegister("result", address, 32));
        }
        return words;
    }

    private int awaitSpace(int needed) {
        long since = chip.clock.nanoTime();
        for (int most = -1; ; chip.clock.sleepNanos(POLL_NANOS)) {
            long now = chip.clock.nanoTime();
            int space = chip.read(Register.REG_CMDB_SPACE);
            if (isFault(space)) {
                requireChip(space);
                String text = faultText();
                restart();
                throw new CoprocessorFault(chip.panel.module(), chip.operation, text);
            } else if (space >= needed) {
                return space;
            } else if (space > most) {
                most = space;
                since = now;
            } else if (now - since >= Chip.nanos(timeout)) {
                requireChip(space);
                restart();
                throw chip.failure("the coprocessor took no word for " + timeout.toMillis() + " ms, and has been"
                        + " restarted. A command may wait for data or touches that never come, or need a longer"
                        + " commandTimeout");
            }
        }
    }

    private static boolean isFault(int space) {
        return (space & 3) != 0;
    }

    // A bus that reads all ones looks like a fault, and one that reads all zeros like a full FIFO.
    private void requireChip(int space) {
        if (chip.read(Register.REG_ID) != chip.protocol.get(Constant.ID)) {
            throw chip.failure(Diagnosis.lostChip(chip.protocol.get(Register.REG_CMDB_SPACE), space));
        }
    }

    private String faultText() {
        byte[] report = chip.link.read(
                chip.protocol.get(Constant.RAM_ERR_REPORT), chip.protocol.get(Constant.RAM_ERR_REPORT_BYTES));
        int length = 0;
        while (length < report.length && report[length] != 0) {
            length++;
        }
        return new String(report, 0, length, StandardCharsets.US_ASCII).strip();
    }

    private void restart() {
        outOfStep = true;
        recovery.run();
        outOfStep = false;
    }
}
