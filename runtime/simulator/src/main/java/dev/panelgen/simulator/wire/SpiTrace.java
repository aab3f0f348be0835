package dev.panelgen.simulator.wire;

import dev.panelgen.simulator.recording.Trace;
import java.io.IOException;

/** The edges of one SPI transaction. */
final class SpiTrace implements Trace {
    private final SpiTiming timing;
    private final byte[] sent;
    private final byte[] received;
    private final int requestBytes;

    SpiTrace(SpiTiming timing, byte[] sent, byte[] received, int requestBytes) {
        this.timing = timing;
        this.sent = sent;
        this.received = received;
        this.requestBytes = requestBytes;
    }

    @Override
    public long stepPicos() {
        return timing.halfPeriodPicos();
    }

    @Override
    public void drawOn(Pen pen) throws IOException {
        int lanes = timing.lanes().count();
        pen.set(SpiTiming.REST_PICOS, Signals.CS, false);
        long cycle = 0;
        for (int i = 0; i < sent.length; i++) {
            for (int shift = 8 - lanes; shift >= 0; shift -= lanes) {
                long fall = timing.cycleStartPicos(cycle++);
                pen.set(fall, Signals.SCK, false);
                if (lanes == 1) {
                    pen.set(fall, Signals.MOSI, (sent[i] >> shift & 1) != 0);
                    pen.set(fall, Signals.MISO, (received[i] >> shift & 1) != 0);
                } else {
                    int bits = (i < requestBytes ? sent[i] : received[i]) >> shift;
                    for (int lane = 0; lane < lanes; lane++) {
                        pen.set(fall, Signals.SPI_LANES.get(lane), (bits >> lane & 1) != 0);
                    }
                }
                pen.set(fall + timing.halfPeriodPicos(), Signals.SCK, true);
            }
        }
        pen.set(timing.cycleStartPicos(cycle), Signals.SCK, false);
        long deselect = timing.deselectPicos(sent.length);
        pen.set(deselect, Signals.CS, true);
        for (String lane : Signals.SPI_LANES.subList(0, Math.max(2, lanes))) {
            pen.set(deselect + SpiTiming.REST_PICOS / 2, lane, false);
        }
    }
}
