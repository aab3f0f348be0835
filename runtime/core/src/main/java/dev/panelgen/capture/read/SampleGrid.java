package dev.panelgen.capture.read;

import dev.panelgen.units.Rational;
import java.math.BigDecimal;

/**
 * Infers a sample rate: the slowest at which every change falls on a sample. Too slow a guess only widens the
 * uncertainty, so it never turns into a wrong PASS or FAIL.
 */
final class SampleGrid implements Levels {
    /** How many times, from the start of the file, are looked at. */
    private static final int TIMES = 1 << 18;

    /** Almost any times are near a grid that is hardly coarser than their rounding. */
    private static final int LEAST_STEPS_PER_SAMPLE = 3;

    private final long[] times = new long[TIMES];
    private int count;
    private long divisor;
    private long shortest = Long.MAX_VALUE;

    @Override
    public void at(long ticks, long high, long known) {
        if (count > 0) {
            long step = ticks - times[count - 1];
            shortest = Math.min(shortest, step);
            divisor = gcd(divisor, step);
        }
        times[count++] = ticks;
    }

    @Override
    public boolean hasEnough() {
        return count == TIMES;
    }

    /** In hertz, for ticks of that many seconds. */
    Rational rate(Rational tick) {
        if (count < 2) {
            return Rational.ONE.dividedBy(tick);
        }
        // A sample that is no whole number of ticks hides the common divisor: 24 MHz gives 416 and 417 ticks of 100 ps.
        long rounding = 1;
        while (divisor / rounding % 10 == 0) {
            rounding *= 10;
        }
        double seconds = tick.toDecimal(17).doubleValue();
        double coarsest = (double) shortest + rounding;
        double finest = Math.max((double) divisor + rounding, (double) LEAST_STEPS_PER_SAMPLE * rounding);
        // Analysers run at round rates, so those of three digits are tried, from the slowest.
        for (int power = (int) Math.floor(Math.log10(1 / (coarsest * seconds))) - 2; ; power++) {
            for (int digits = 100; digits < 1000; digits++) {
                double sample = 1 / (digits * Math.pow(10, power) * seconds);
                if (sample < finest) {
                    return Rational.ONE.dividedBy(tick.times(Rational.of(divisor)));
                }
                if (sample <= coarsest && fits(sample, rounding)) {
                    return Rational.of(BigDecimal.valueOf(digits).scaleByPowerOfTen(power));
                }
            }
        }
    }

    private boolean fits(double sample, long rounding) {
        double earliest = 0;
        double latest = 0;
        for (int i = 1; i < count; i++) {
            double elapsed = (double) (times[i] - times[0]);
            double offset = elapsed - Math.rint(elapsed / sample) * sample;
            earliest = Math.min(earliest, offset);
            latest = Math.max(latest, offset);
            if (latest - earliest > 0.99 * rounding) {
                return false;
            }
        }
        return true;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
