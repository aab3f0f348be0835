package dev.panelgen.simulator.benchmark;

/**
 * The mean traffic of a benchmark's operations. Each figure is 0 until one has been counted.
 *
 * <p>For generated harnesses.
 */
public final class Tally {
    private long operations;
    private long bits;
    private long transfers;
    private long dcChanges;
    private double busNanos;

    /** Starts with no operations. */
    public Tally() {}

    /** Counts one operation: all that has crossed the rig since it was last counted. This allocates nothing. */
    public void count(Rig rig) {
        Meter meter = rig.meter;
        operations++;
        bits += meter.bits;
        transfers += meter.transfers;
        dcChanges += meter.dcChanges;
        busNanos += meter.busNanos;
        meter.clear();
    }

    /** {@return the bytes on the wire in both directions, with commands and addresses} */
    public double wireBytes() {
        return mean(bits / 8.0);
    }

    /** {@return the calls into the bus} */
    public double transfers() {
        return mean((double) transfers);
    }

    /** {@return how often the D/C line changed its level} */
    public double dcChanges() {
        return mean((double) dcChanges);
    }

    /** {@return the modelled time on the bus, in microseconds} */
    public double busMicros() {
        return mean(busNanos / 1e3);
    }

    /** {@return how many operations a second the bus allows by that model; 0 if they do not use it} */
    public double busFps() {
        return busNanos == 0 ? 0 : 1e6 / busMicros();
    }

    private double mean(double total) {
        return operations == 0 ? 0 : total / operations;
    }
}
