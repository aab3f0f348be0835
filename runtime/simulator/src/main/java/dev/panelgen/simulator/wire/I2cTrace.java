package dev.panelgen.simulator.wire;

import dev.panelgen.simulator.recording.Trace;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.util.List;

/** One I2C transaction, from the idle time before its START to the idle time after its STOP. */
record I2cTrace(Frequency clock, int address, boolean acknowledged, List<Message> messages) implements Trace {
    /** Above standard mode's 4.7 us at every clock, because some touch chips ask for that at 400 kHz too. */
    private static final long CONDITION_NANOS = 5000;

    private static final long LONGEST_HOLD_NANOS = 300;
    private static final int CLOCKS_PER_BYTE = 9;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Message(boolean read, byte[] bytes) {}

    long lengthNanos() {
        long length = 2 * CONDITION_NANOS;
        for (Message message : messages) {
            length += 2 * condition() + low() + (1L + message.bytes().length) * CLOCKS_PER_BYTE * period();
        }
        return length;
    }

    @Override
    public void drawOn(Pen pen) throws IOException {
        long time = CONDITION_NANOS;
        for (int m = 0; m < messages.size(); m++) {
            Message message = messages.get(m);
            byte[] bytes = message.bytes();
            pen.set(time * 1000, Signals.SDA, false);
            time = drawByte(pen, time + condition(), address << 1 | (message.read() ? 1 : 0), acknowledged);
            for (int i = 0; i < bytes.length; i++) {
                // A master ends a read by not acknowledging its last byte.
                time = drawByte(pen, time, bytes[i], !message.read() || i < bytes.length - 1);
            }
            boolean startFollows = m < messages.size() - 1;
            drawBit(pen, time, startFollows);
            time += low() + condition();
        }
        pen.set(time * 1000, Signals.SDA, true);
    }

    private long drawByte(Pen pen, long start, int value, boolean acknowledge) throws IOException {
        int bits = value << 1 | (acknowledge ? 0 : 1);
        for (int i = 0; i < CLOCKS_PER_BYTE; i++) {
            drawBit(pen, start + i * period(), (bits >> (8 - i) & 1) != 0);
        }
        return start + CLOCKS_PER_BYTE * period();
    }

    private void drawBit(Pen pen, long start, boolean high) throws IOException {
        pen.set(start * 1000, Signals.SCL, false);
        pen.set((start + Math.min(LONGEST_HOLD_NANOS, low() / 4)) * 1000, Signals.SDA, high);
        pen.set((start + low()) * 1000, Signals.SCL, true);
    }

    private long period() {
        return (1_000_000_000L + clock.hertz() - 1) / clock.hertz();
    }

    /** An even duty would miss fast mode's 1.3 us. This one suits 100 kHz, 400 kHz and 1 MHz. */
    private long low() {
        return period() * 55 / 100;
    }

    /** Never shorter than a clock's high time, so that no cycle around a START is faster than the clock. */
    private long condition() {
        return Math.max(CONDITION_NANOS, low());
    }
}
