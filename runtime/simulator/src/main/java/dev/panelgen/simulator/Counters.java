package dev.panelgen.simulator;

import dev.panelgen.simulator.wire.Traffic;

/** How much traffic a module has seen. Two readings with the same figures are equal. */
public sealed interface Counters permits Traffic {
    /** {@return the calls to buses and pins, failed ones included: the unit that {@link Faults} counts in} */
    long operations();

    /** {@return the bus transactions, each under one chip select} */
    long transfers();

    /** {@return the bytes moved in either direction; on an 8080 bus, words of the bus's width} */
    long bytes();

    /** {@return the changes of level on the D/C line} */
    long dcChanges();

    /** {@return the traffic between an earlier reading and this one} */
    Counters since(Counters earlier);
}
