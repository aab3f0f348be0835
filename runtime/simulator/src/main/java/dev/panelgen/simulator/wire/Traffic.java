package dev.panelgen.simulator.wire;

import dev.panelgen.simulator.Counters;

/** One reading of a board's counters. */
public record Traffic(long operations, long transfers, long bytes, long dcChanges) implements Counters {
    @Override
    public Counters since(Counters earlier) {
        return new Traffic(
                operations - earlier.operations(),
                transfers - earlier.transfers(),
                bytes - earlier.bytes(),
                dcChanges - earlier.dcChanges());
    }
}
