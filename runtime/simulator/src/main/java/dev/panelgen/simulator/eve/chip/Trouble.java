package dev.panelgen.simulator.eve.chip;

import dev.panelgen.simulator.eve.EveFaults;
import dev.panelgen.simulator.wire.Board;
import java.util.OptionalInt;

/** The flaws that a test has given the board. They outlast resets. */
public final class Trouble implements EveFaults {
    private final Board board;
    private final Chip chip;
    long nanosPerWord = 4000;
    boolean stalled;
    boolean hasCrystal = true;
    int chipId = 0x00011508;
    OptionalInt miso = OptionalInt.empty();

    Trouble(Board board, Chip chip) {
        this.board = board;
        this.chip = chip;
    }

    private void change(Runnable change) {
        synchronized (board) {
            chip.catchUp();
            change.run();
        }
    }

    @Override
    public void faultCoprocessor(String report) {
        change(() -> chip.core().fifo().fault(report));
    }

    @Override
    public void stallCoprocessor() {
        change(() -> stalled = true);
    }

    @Override
    public void resumeCoprocessor() {
        change(() -> stalled = false);
    }

    @Override
    public void drainAt(int bytesPerSecond) {
        if (bytesPerSecond < 1) {
            throw new IllegalArgumentException("the FIFO cannot drain at " + bytesPerSecond
                    + " bytes a second: give at least 1, or use stallCoprocessor()");
        }
        change(() -> nanosPerWord = 4_000_000_000L / bytesPerSecond);
    }

    @Override
    public void removeCrystal() {
        change(() -> hasCrystal = false);
    }

    @Override
    public void reportChipId(int id) {
        change(() -> {
            chipId = id;
            chip.core().writeChipId(id);
        });
    }

    @Override
    public void stickMiso(boolean high) {
        change(() -> miso = OptionalInt.of(high ? 0xFF : 0));
    }

    @Override
    public void freeMiso() {
        change(() -> miso = OptionalInt.empty());
    }
}
