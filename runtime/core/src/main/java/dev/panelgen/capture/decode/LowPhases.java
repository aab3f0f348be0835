package dev.panelgen.capture.decode;

import dev.panelgen.capture.meter.Meters;
import dev.panelgen.timing.Measure;
import java.util.Arrays;

/**
 * Measures what stretching the I2C clock excuses: a slow cycle, a long low time and a long data hold. A low
 * phase is stretched if it is clearly longer than the middle one of those around it.
 */
final class LowPhases {
    private static final int WINDOW = 9;

    private final Meters meters;
    private final long sampleTicks;
    private final long[] cycleStarts = new long[WINDOW];
    private final boolean[] betweenBytes = new boolean[WINDOW];
    private final long[] falls = new long[WINDOW];
    private final long[] changes = new long[WINDOW];
    private final long[] lengths = new long[WINDOW];
    private final long[] sorted = new long[WINDOW];
    private int filled;
    private int next;
    private int waiting;

    LowPhases(Meters meters, long sampleTicks) {
        this.meters = meters;
        this.sampleTicks = sampleTicks;
    }

    /** Takes the rise before the phase and the first change of SDA in it, where there are such. */
    void add(long cycleStart, long fall, long change, long rise, boolean startsByte) {
        cycleStarts[next] = cycleStart;
        betweenBytes[next] = startsByte;
        falls[next] = fall;
        changes[next] = change;
        lengths[next] = rise - fall;
        next = (next + 1) % WINDOW;
        filled = Math.min(WINDOW, filled + 1);
        if (++waiting == WINDOW) {
            flush();
        }
    }

    void flush() {
        System.arraycopy(lengths, 0, sorted, 0, filled);
        Arrays.sort(sorted, 0, filled);
        long usual = sorted[Math.max(0, filled - 1) / 2];
        for (; waiting > 0; waiting--) {
            int i = (next + WINDOW - waiting) % WINDOW;
            boolean stretched = lengths[i] - usual > usual / 8 + sampleTicks;
            long rise = falls[i] + lengths[i];
            meters.interval(Measure.I2C_LOW, falls[i], rise, stretched);
            meters.interval(Measure.I2C_CLOCK, cycleStarts[i], rise, stretched || betweenBytes[i]);
            if (changes[i] != Meters.NEVER) {
                meters.interval(Measure.I2C_DATA_HOLD, falls[i], changes[i], stretched);
            }
        }
    }
}
