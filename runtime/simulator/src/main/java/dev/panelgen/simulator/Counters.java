package dev.panelgen.simulator;

/**
 * How much traffic a module has seen.
 *
 * @param operations calls to buses and pins, failed ones included: the unit that {@link Faults} counts in
 * @param transfers bus transactions, each under one chip select
 * @param bytes bytes moved in either direction; on an 8080 bus, words of the bus's width
 * @param dcChanges changes of level on the D/C line
 */
public record Counters(long operations, long transfers, long bytes, long dcChanges) {
    /** {@return the traffic between an earlier reading and this one} */
    public Counters since(Counters earlier) {
        return new Counters(
                operations - earlier.operations,
                transfers - earlier.transfers,
                bytes - earlier.bytes,
                dcChanges - earlier.dcChanges);
    }
}
