package dev.panelgen.capture.decode;

import static dev.panelgen.capture.decode.Signal.CS;
import static dev.panelgen.capture.decode.Signal.SCK;
import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.capture.meter.Meters;
import dev.panelgen.capture.meter.SetupAndHold;
import dev.panelgen.timing.Measure;

/** The clock, chip select and data timing of SPI in mode 0 or 3. A subclass knows what the bits mean. */
abstract class SpiDecoder implements Decoder {
    /** A cycle this many times as long as the one before is a pause. */
    private static final int PAUSE = 4;

    final Bench bench;
    final Meters meters;

    /** Whether it is known where words start, which it is not in a capture that starts within a transfer. */
    boolean framed;

    private final SetupAndHold data;
    private final boolean hasSelect;
    private final boolean hasReadLimits;
    private boolean selected;
    private long selectedAt = NEVER;
    private long deselectedAt = NEVER;
    private long roseAt = NEVER;
    private long fellAt = NEVER;
    private long lastPeriod;
    private boolean lastBitWasRead;

    SpiDecoder(Bench bench) {
        this.bench = bench;
        meters = bench.meters();
        data = new SetupAndHold(meters, Measure.SPI_DATA_SETUP, Measure.SPI_DATA_HOLD);
        hasSelect = bench.has(CS);
        hasReadLimits = meters.has(Measure.SPI_READ_PERIOD)
                || meters.has(Measure.SPI_READ_HIGH)
                || meters.has(Measure.SPI_READ_LOW);
    }

    /** The lines that the host drives for the next bit; none while the chip answers. */
    abstract long hostLines();

    abstract boolean isBetweenWords();

    abstract void takeBit(Edges edges);

    /** The clock starts again after a pause. */
    abstract void paused();

    /** The clock was at rest when the capture started. */
    abstract void startedAtRest();

    abstract void endTransaction();

    /** Sees each cycle of the clock, before the bit that ends it. */
    void cycle(long from, long to, boolean mayPause) {}

    @Override
    public void step(Edges edges) {
        long now = edges.time;
        if (edges.fell(CS)) {
            meters.interval(Measure.SPI_CS_HIGH, deselectedAt, now, true);
            selectedAt = now;
            framed = true;
        }
        // A clock edge in the same sample as either edge of chip select belongs to the transaction.
        selected |= !hasSelect || edges.isLow(CS);
        if (edges.moved(hostLines() | Signal.MOSI.bit)) {
            data.changed(now);
        }
        if (!selected) {
            return;
        }
        if (edges.rose(SCK)) {
            clockRose(edges);
        } else if (edges.fell(SCK)) {
            boolean read = hasReadLimits && lastBitWasRead;
            meters.interval(read ? Measure.SPI_READ_HIGH : Measure.SPI_HIGH, roseAt, now, isBetweenWords());
            fellAt = now;
        } else if (edges.lost(SCK)) {
            roseAt = fellAt = NEVER;
        }
        if (hasSelect && !edges.isLow(CS)) {
            deselect(edges.rose(CS) ? now : NEVER);
        }
    }

    @Override
    public void end() {
        endTransaction();
    }

    private void clockRose(Edges edges) {
        long now = edges.time;
        if (roseAt != NEVER) {
            long period = now - roseAt;
            if (lastPeriod > 0 && period / PAUSE > lastPeriod) {
                paused();
            } else if (!framed && lastPeriod == 0 && (roseAt - edges.start) / PAUSE > period) {
                startedAtRest();
            }
            lastPeriod = period;
        }
        boolean reading = hostLines() == 0;
        boolean mayPause = isBetweenWords() || !framed;
        // The cycle that ends with a reply's first bit began with the command's last, at the clock for writing.
        if (hasReadLimits && reading && lastBitWasRead) {
            meters.interval(Measure.SPI_READ_PERIOD, roseAt, now, mayPause);
            meters.interval(Measure.SPI_READ_LOW, fellAt, now, mayPause);
        } else {
            meters.interval(Measure.SPI_PERIOD, roseAt, now, mayPause);
            meters.interval(Measure.SPI_CLOCK, roseAt, now, mayPause);
            meters.interval(Measure.SPI_LOW, fellAt, now, mayPause);
        }
        cycle(roseAt, now, mayPause);
        meters.interval(Measure.SPI_CS_SETUP, selectedAt, now);
        selectedAt = NEVER;
        if (reading) {
            data.forget();
        } else {
            data.taken(now);
        }
        lastBitWasRead = reading;
        roseAt = now;
        takeBit(edges);
    }

    private void deselect(long time) {
        if (time != NEVER) {
            meters.interval(Measure.SPI_CS_HOLD, roseAt, time);
            meters.interval(Measure.SPI_CLOCK_TO_CS, fellAt, time);
        }
        endTransaction();
        selected = false;
        deselectedAt = time;
        roseAt = fellAt = selectedAt = NEVER;
        lastPeriod = 0;
    }
}
