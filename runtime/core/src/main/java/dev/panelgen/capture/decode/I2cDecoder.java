package dev.panelgen.capture.decode;

import static dev.panelgen.capture.decode.Signal.SCL;
import static dev.panelgen.capture.decode.Signal.SDA;
import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.capture.meter.Meters;
import dev.panelgen.timing.Measure;

/** I2C, whatever the address. A change of SDA in the same sample as an edge of SCL counts as made while SCL is low. */
public final class I2cDecoder implements Decoder {
    private static final int BITS = 9;

    private enum State {
        /** The capture may have started within a transaction, whose timing counts but whose bytes are unknown. */
        UNKNOWN,
        IDLE,
        ADDRESS,
        DATA
    }

    private final Meters meters;
    private final Listing listing;
    private final LowPhases lows;
    private State state = State.UNKNOWN;
    private long roseAt = NEVER;
    private long fellAt = NEVER;
    private long startAt = NEVER;
    private long stopAt = NEVER;
    private long firstChange = NEVER;
    private long lastChange = NEVER;
    private int word;
    private int bits;

    public I2cDecoder(Bench bench, long sampleTicks) {
        meters = bench.meters();
        listing = bench.listing();
        lows = new LowPhases(meters, sampleTicks);
    }

    @Override
    public void step(Edges edges) {
        long now = edges.time;
        if (edges.lost(SCL) || edges.lost(SDA)) {
            leave(State.UNKNOWN);
            stopAt = NEVER;
            return;
        }
        boolean sdaEdge = edges.rose(SDA) || edges.fell(SDA);
        if (sdaEdge && edges.isHigh(SCL) && !edges.rose(SCL)) {
            if (edges.fell(SDA)) {
                start(now);
            } else {
                stop(now);
            }
        } else if (state != State.IDLE) {
            if (edges.fell(SCL)) {
                clockFell(now);
            }
            if (sdaEdge) {
                firstChange = firstChange == NEVER ? now : firstChange;
                lastChange = now;
            }
            if (edges.rose(SCL)) {
                clockRose(now, edges.isHigh(SDA));
            }
        }
    }

    @Override
    public void end() {
        lows.flush();
    }

    private void start(long now) {
        meters.interval(Measure.I2C_BUS_FREE, stopAt, now, true);
        if (state == State.ADDRESS || state == State.DATA) {
            meters.interval(Measure.I2C_START_SETUP, roseAt, now);
            listing.text(" Sr");
        } else {
            // A clock that rose with no STOP since shows a repeated START, unless it is the bus powering up.
            meters.interval(Measure.I2C_START_SETUP, fellAt == NEVER ? NEVER : roseAt, now);
            listing.line(now).text(" S");
        }
        lows.flush();
        state = State.ADDRESS;
        startAt = now;
        stopAt = NEVER;
        bits = 0;
    }

    private void stop(long now) {
        // Both lines rise as the bus powers up, which is no STOP.
        boolean real = fellAt != NEVER || startAt != NEVER;
        meters.interval(Measure.I2C_STOP_SETUP, real ? roseAt : NEVER, now);
        if (listing.isOpen()) {
            listing.text(" P");
        }
        stopAt = real || state == State.IDLE || roseAt != NEVER ? now : NEVER;
        leave(State.IDLE);
    }

    private void leave(State next) {
        lows.flush();
        listing.endLine();
        state = next;
        roseAt = fellAt = startAt = firstChange = lastChange = NEVER;
    }

    private void clockFell(long now) {
        meters.interval(Measure.I2C_HIGH, roseAt, now, startAt != NEVER);
        meters.interval(Measure.I2C_START_HOLD, startAt, now);
        startAt = NEVER;
        fellAt = now;
    }

    private void clockRose(long now, boolean bit) {
        meters.interval(Measure.I2C_DATA_SETUP, lastChange, now);
        if (fellAt != NEVER) {
            lows.add(roseAt, fellAt, firstChange, now, bits == 0);
        }
        roseAt = now;
        firstChange = lastChange = NEVER;
        word = (word << 1 | (bit ? 1 : 0)) & 0x1FF;
        if (state != State.UNKNOWN && ++bits == BITS) {
            bits = 0;
            if (state == State.ADDRESS) {
                listing.text((word & 2) == 0 ? " W:" : " R:").hex(word >> 2, 2);
            } else {
                listing.word(word >> 1);
            }
            listing.text(bit ? "-" : "+");
            state = State.DATA;
        }
    }
}
