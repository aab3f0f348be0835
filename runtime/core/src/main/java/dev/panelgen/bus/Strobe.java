package dev.panelgen.bus;

import java.time.Duration;

/**
 * One cycle of WR or RD on an 8080 bus. Both times are minimums: a bus may be slower.
 *
 * @param low how long the line stays low; data is taken as it rises
 * @param high how long it then stays high
 */
public record Strobe(Duration low, Duration high) {
    /** Refuses a negative time. */
    public Strobe {
        if (low.isNegative() || high.isNegative()) {
            throw new IllegalArgumentException("a strobe's times cannot be negative: low " + low + ", high " + high);
        }
    }

    /** {@return the length of the whole cycle} */
    public Duration cycle() {
        return low.plus(high);
    }
}
