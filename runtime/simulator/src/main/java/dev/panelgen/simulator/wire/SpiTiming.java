package dev.panelgen.simulator.wire;

import dev.panelgen.bus.SpiLanes;
import dev.panelgen.units.Frequency;

/** When the edges of an SPI transaction come, counted from its start: mode 0, at 50% duty. */
public record SpiTiming(Frequency clock, SpiLanes lanes, long halfPeriodPicos) {
    /** Chip select stays high this long before and after each transaction, which also spaces it from D/C. */
    static final long REST_PICOS = 50_000;

    /** Between chip select and the nearest clock cycle. The ILI9341, the most demanding here, asks for 65 ns. */
    static final long SELECT_PICOS = 100_000;

    /** Rounds the half period up to 10 ps: fine enough to tell 30 MHz from 30.1, and never faster by a picosecond. */
    static SpiTiming of(Frequency clock, SpiLanes lanes) {
        long picos = Math.max(1, Math.round(5e11 / clock.hertz()));
        return new SpiTiming(clock, lanes, (picos + 9) / 10 * 10);
    }

    /** The nanoseconds until the chip latches a bit, counted from 0 over the whole transaction. */
    public long latchNanos(long bit) {
        return (cycleStartPicos(bit / lanes.count()) + halfPeriodPicos) / 1000;
    }

    long cycleStartPicos(long cycle) {
        return REST_PICOS + SELECT_PICOS + 2 * halfPeriodPicos * cycle;
    }

    long deselectPicos(int bytes) {
        return cycleStartPicos(8L * bytes / lanes.count()) + SELECT_PICOS;
    }

    long lengthNanos(int bytes) {
        return (deselectPicos(bytes) + REST_PICOS + 999) / 1000;
    }
}
