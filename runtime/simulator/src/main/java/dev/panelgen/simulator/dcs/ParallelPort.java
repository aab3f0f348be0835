package dev.panelgen.simulator.dcs;

import dev.panelgen.simulator.wire.ParallelDevice;
import org.jspecify.annotations.Nullable;

/** The chip's 8080 port, on which every read starts with one dummy word. */
final class ParallelPort implements ParallelDevice {
    private final Chip chip;
    private @Nullable Reply reply;
    private boolean dummyDue;

    ParallelPort(Chip chip) {
        this.chip = chip;
    }

    @Override
    public void write(boolean data, int word, long nanoTime) {
        if (data) {
            chip.data(word, nanoTime);
        } else {
            reply = chip.command(word & 0xFF, nanoTime);
            dummyDue = true;
        }
    }

    @Override
    public int read(long nanoTime) {
        if (reply == null || dummyDue) {
            dummyDue = false;
            return 0;
        }
        int word = reply.peek(nanoTime);
        reply.taken();
        return word;
    }
}
