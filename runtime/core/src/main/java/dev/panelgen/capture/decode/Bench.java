package dev.panelgen.capture.decode;

import dev.panelgen.capture.meter.Meters;
import dev.panelgen.timing.sequence.SequenceCheck;

/**
 * Where a decoder reports.
 *
 * @param present the bits of the signals that the capture has
 */
public record Bench(long present, Meters meters, SequenceCheck sequence, Listing listing) {
    boolean has(Signal signal) {
        return (present & signal.bit) != 0;
    }
}
