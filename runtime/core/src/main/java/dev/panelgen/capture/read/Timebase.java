package dev.panelgen.capture.read;

import dev.panelgen.units.Frequency;
import dev.panelgen.units.Rational;

/**
 * What a file's times mean.
 *
 * @param tick the seconds in one unit of time
 * @param sample the seconds by which an interval is uncertain; zero if times are exact
 * @param description the sample rate and where it comes from
 */
public record Timebase(Rational tick, Rational sample, String description) {
    static final String GIVEN = "as given";
    static final String STATED = "as the file states";

    static Timebase sampled(Rational tick, Rational rate, String origin) {
        String shown = rate.compareTo(Rational.ONE) < 0 ? rate + " Hz" : new Frequency(rate.floor()).toString();
        return new Timebase(tick, Rational.ONE.dividedBy(rate), "sampled at " + shown + ", " + origin);
    }

    public boolean isExact() {
        return sample.signum() == 0;
    }

    /** One sample, rounded up to whole ticks. */
    public long sampleTicks() {
        return sample.dividedBy(tick).ceiling();
    }
}
