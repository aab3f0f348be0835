package dev.panelgen.eve;

import org.jspecify.annotations.Nullable;

/** A piece of the chip's graphics memory that nothing else is given. It lasts until it is closed or the chip is reset. */
public sealed class Allocation implements AutoCloseable permits EveImage {
    private final GraphicsMemory memory;
    final int start;
    private final int bytes;

    /** Why it can no longer be used. */
    volatile @Nullable String gone;

    Allocation(GraphicsMemory memory, int start, int bytes) {
        this.memory = memory;
        this.start = start;
        this.bytes = bytes;
    }

    /**
     * {@return the address of the first byte, a multiple of four}
     *
     * @throws IllegalStateException if it was closed, or the chip was reset
     */
    public final int address() {
        requireIn(memory);
        return start;
    }

    /** {@return the size in bytes} */
    public final int bytes() {
        return bytes;
    }

    /**
     * Frees the memory, without using the bus. The chip draws from memory as it scans, so first show a frame that does
     * without it. A second call does nothing.
     */
    @Override
    public final void close() {
        memory.free(this);
    }

    @Override
    public String toString() {
        return "the allocation of " + bytes + " bytes at " + Diagnosis.hex(start);
    }

    final void requireIn(GraphicsMemory expected) {
        String reason = memory.equals(expected) ? gone : "belongs to another display";
        if (reason != null) {
            throw new IllegalStateException(expected.module() + ": " + this + " " + reason);
        }
    }
}
