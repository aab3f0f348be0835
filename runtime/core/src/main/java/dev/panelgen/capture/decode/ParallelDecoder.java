package dev.panelgen.capture.decode;

import static dev.panelgen.capture.decode.Signal.CS;
import static dev.panelgen.capture.decode.Signal.DC;
import static dev.panelgen.capture.decode.Signal.RD;
import static dev.panelgen.capture.decode.Signal.WR;
import static dev.panelgen.capture.meter.Meters.NEVER;

import dev.panelgen.capture.meter.Meters;
import dev.panelgen.capture.meter.SetupAndHold;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.WireProtocol;

/** DCS over an 8080 bus. A rising strobe takes the levels from before it, since a host may change them right at it. */
public final class ParallelDecoder implements Decoder {
    private enum Cycle {
        WRITE(
                Measure.PARALLEL_CS_SETUP,
                Measure.PARALLEL_WRITE_PERIOD,
                Measure.PARALLEL_WRITE_HIGH,
                Measure.PARALLEL_WRITE_LOW),
        READ(
                Measure.PARALLEL_READ_CS_SETUP,
                Measure.PARALLEL_READ_PERIOD,
                Measure.PARALLEL_READ_HIGH,
                Measure.PARALLEL_READ_LOW),
        MEMORY_READ(
                Measure.PARALLEL_MEMORY_READ_CS_SETUP,
                Measure.PARALLEL_MEMORY_READ_PERIOD,
                Measure.PARALLEL_MEMORY_READ_HIGH,
                Measure.PARALLEL_MEMORY_READ_LOW);

        final Measure selectSetup;
        final Measure period;
        final Measure high;
        final Measure low;

        Cycle(Measure selectSetup, Measure period, Measure high, Measure low) {
            this.selectSetup = selectSetup;
            this.period = period;
            this.high = high;
            this.low = low;
        }
    }

    private final Bench bench;
    private final Meters meters;
    private final DcsCommands commands;
    private final SetupAndHold data;
    private final long dataLines;
    private final boolean decodable;
    private boolean selected;
    private long selectedAt = NEVER;
    private long deselectedAt = NEVER;
    private long dcChangedAt = NEVER;
    private long dcChangedInStrobe = NEVER;
    private long dcTakenAt = NEVER;
    private long writeFellAt = NEVER;
    private long readFellAt = NEVER;
    private Cycle lastCycle = Cycle.WRITE;
    private long lastFall = NEVER;
    private long lastRise = NEVER;
    private boolean strobedSinceSelect;

    public ParallelDecoder(Bench bench, WireProtocol.Dcs protocol, int width) {
        this.bench = bench;
        meters = bench.meters();
        commands = new DcsCommands(bench, protocol);
        data = new SetupAndHold(meters, Measure.PARALLEL_DATA_SETUP, Measure.PARALLEL_DATA_HOLD);
        dataLines = Signal.data(width);
        decodable = (bench.present() & Signal.data(8)) == Signal.data(8);
    }

    @Override
    public void step(Edges edges) {
        long now = edges.time;
        if (edges.fell(CS)) {
            meters.interval(Measure.PARALLEL_CS_HIGH, deselectedAt, now, true);
            selectedAt = now;
        }
        selected |= !bench.has(CS) || edges.isLow(CS);
        if (selected && edges.rose(WR)) {
            write(edges);
        } else if (selected && edges.rose(RD)) {
            read(edges);
        }
        if (edges.moved(WR.bit | RD.bit)) {
            writeFellAt = edges.fell(WR) ? now : edges.isLow(WR) ? writeFellAt : NEVER;
            readFellAt = edges.fell(RD) ? now : edges.isLow(RD) ? readFellAt : NEVER;
            dcChangedInStrobe = NEVER;
        }
        if (edges.moved(dataLines)) {
            data.changed(now);
        }
        if (edges.moved(DC.bit)) {
            meters.interval(Measure.PARALLEL_DC_HOLD, dcTakenAt, now);
            dcTakenAt = NEVER;
            if (writeFellAt == NEVER && readFellAt == NEVER) {
                dcChangedAt = now;
            } else {
                dcChangedInStrobe = now;
            }
        }
        if (selected && bench.has(CS) && !edges.isLow(CS)) {
            deselectedAt = edges.rose(CS) ? now : NEVER;
            if (strobedSinceSelect && deselectedAt != NEVER) {
                meters.interval(Measure.PARALLEL_CS_WAIT, lastRise, now);
            }
            selected = strobedSinceSelect = false;
            selectedAt = NEVER;
        }
    }

    private void write(Edges edges) {
        long now = edges.time;
        long start = writeFellAt == NEVER ? now : writeFellAt;
        strobe(Cycle.WRITE, writeFellAt, now);
        data.taken(now);
        if (!decodable) {
            return;
        }
        if (bench.has(DC) && (edges.highBefore & DC.bit) == 0) {
            commands.command(word(edges) & 0xFF, start, now, true);
        } else {
            commands.data(word(edges), start);
        }
    }

    private void read(Edges edges) {
        strobe(commands.isReadingMemory() ? Cycle.MEMORY_READ : Cycle.READ, readFellAt, edges.time);
        data.forget();
        if (decodable) {
            commands.reply(word(edges), readFellAt == NEVER ? edges.time : readFellAt);
        }
    }

    private int word(Edges edges) {
        return (int) ((edges.highBefore & dataLines) >> Signal.FIRST_DATA_BIT);
    }

    private void strobe(Cycle cycle, long fall, long rise) {
        // A read has a set-up of its own, even if it shares its chip select with the command before it.
        if (!strobedSinceSelect || cycle != lastCycle) {
            meters.interval(cycle.selectSetup, selectedAt, rise);
        }
        meters.interval(cycle.low, fall, rise);
        if (fall != NEVER) {
            if (cycle == lastCycle) {
                meters.interval(cycle.period, lastFall, fall, true);
                meters.interval(cycle.high, lastRise, fall, true);
            }
            measureDc(fall, rise);
        }
        dcChangedAt = NEVER;
        dcTakenAt = rise;
        lastCycle = cycle;
        lastFall = fall;
        lastRise = rise;
        strobedSinceSelect = true;
    }

    /** A change within the strobe came too late or too early, whichever is nearer: a negative set-up or hold. */
    private void measureDc(long fall, long rise) {
        if (dcChangedInStrobe == NEVER) {
            meters.interval(Measure.PARALLEL_DC_SETUP, dcChangedAt, fall);
        } else if (dcChangedInStrobe - fall <= rise - dcChangedInStrobe) {
            meters.interval(Measure.PARALLEL_DC_SETUP, dcChangedInStrobe, fall);
        } else {
            meters.interval(Measure.PARALLEL_DC_HOLD, rise, dcChangedInStrobe);
        }
    }
}
