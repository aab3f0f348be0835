package dev.panelgen.simulator.eve.chip;

import dev.panelgen.eve.EvePanel;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.units.Frequency;

/** Keeps the rules about time and speed, and words the violations of all others. */
final class Rules {
    private static final Frequency FASTEST_READ = Frequency.ofHertz(30_000_000);

    private final EvePanel panel;
    private final Board board;
    private long readyAt;

    Rules(EvePanel panel, Board board) {
        this.panel = panel;
        this.board = board;
    }

    void powerDownEnded(long fell, long rose) {
        readyAt = rose + panel.powerUpWait().toNanos();
        long needed = panel.powerDownPulse().toNanos();
        if (rose - fell < needed) {
            throw broken(
                    "PD_N was low for " + Notation.time(rose - fell),
                    "a power-down pulse lasts at least " + Notation.time(needed),
                    "boot sequence");
        }
    }

    void checkPoweredUp(long now) {
        long wait = panel.powerUpWait().toNanos();
        if (now < readyAt) {
            throw broken(
                    "a transaction came " + Notation.time(now - readyAt + wait) + " after PD_N rose",
                    "wait " + Notation.time(wait) + " after PD_N rises",
                    "boot sequence");
        }
    }

    void checkBootClock(Frequency clock) {
        if (clock.compareTo(panel.bootClock()) > 0) {
            throw broken(
                    "SPI ran at " + clock + " before the chip had booted",
                    "at most " + panel.bootClock() + " until REG_ID reads 0x7C and REG_CPURESET reads 0",
                    "SPI interface");
        }
    }

    /** Writes have no such check, since a user may waive their limit and no wire tells of that. */
    void checkReadClock(Frequency clock) {
        if (clock.compareTo(FASTEST_READ) > 0) {
            throw broken("a read ran at " + clock, "at most " + FASTEST_READ, "SPI interface");
        }
    }

    ProtocolViolation broken(String what, String rule, String topic) {
        return board.violation(board.clock().nanoTime(), what, rule, panel.controller() + " " + topic);
    }
}
