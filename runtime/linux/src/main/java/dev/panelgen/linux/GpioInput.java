package dev.panelgen.linux;

import dev.panelgen.bus.BidirectionalPin;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** An input whose edges the kernel records, from {@link GpioChip#input}. It can be driven for a while. */
public final class GpioInput implements BidirectionalPin, AutoCloseable {
    /** An edge ends a native wait at once. An interrupt of the thread or a close is seen only between two of them. */
    private static final int SLICE_MILLIS = 20;

    // A gpio_v2_line_event, of which the kernel queues 16.
    private static final int EVENT_BYTES = 48;
    private static final int EVENT_ID = 8;
    private static final int RISING = 1;
    private static final int QUEUE = 16;

    private final Lines line;
    private final Descriptor descriptor;
    private final LineConfig asInput;
    private final Struct events;
    private final Struct drainingPoll;

    /** A wait has its own, because it holds no lock. Threads share it: all write the same, and none reads it. */
    private final Struct waitingPoll;

    private boolean driven;
    private boolean wasHigh;
    private boolean rose;
    private boolean fell;

    GpioInput(Host host, Lines line, LineConfig asInput) {
        this.line = line;
        this.asInput = asInput;
        descriptor = line.descriptor;
        events = new Struct(host, QUEUE * EVENT_BYTES);
        drainingPoll = new Struct(host, 8);
        waitingPoll = new Struct(host, 8);
        wasHigh = line.get(1) != 0;
    }

    @Override
    public boolean isHigh() {
        return line.get(1) != 0;
    }

    /**
     * {@inheritDoc}
     *
     * @throws dev.panelgen.bus.BusException if the pin is closed meanwhile, or the thread is interrupted, whose
     *     interrupt flag stays set
     */
    @Override
    public boolean awaitEdge(Edge edge, Duration limit) {
        Objects.requireNonNull(edge, "edge");
        long start = System.nanoTime();
        long limitNanos = Math.max(0, TimeUnit.NANOSECONDS.convert(limit));
        while (!takeEdges(edge)) {
            long left = limitNanos - (System.nanoTime() - start);
            if (left <= 0) {
                return false;
            }
            if (Thread.currentThread().isInterrupted()) {
                throw descriptor.refusal("the thread was interrupted while it waited for an edge");
            }
            descriptor.poll(waitingPoll, (int) Math.min(SLICE_MILLIS, (left - 1) / 1_000_000 + 1));
        }
        return true;
    }

    @Override
    public synchronized void drive(boolean high) {
        if (driven) {
            line.set(1, high ? 1 : 0);
        } else {
            line.configure(LineConfig.outputs(1, high ? 1 : 0));
            driven = true;
        }
    }

    @Override
    public synchronized void release() {
        drain();
        if (driven) {
            line.configure(asInput);
            driven = false;
            wasHigh = isHigh();
        }
    }

    /** Gives the line back to the kernel, and ends a wait in another thread. Closing again does nothing. */
    @Override
    public void close() {
        descriptor.close();
    }

    /** {@return the chip and the line} */
    @Override
    public String toString() {
        return descriptor.toString();
    }

    private synchronized boolean takeEdges(Edge wanted) {
        drain();
        boolean came = wanted == Edge.RISING ? rose : fell;
        rose = false;
        fell = false;
        return came;
    }

    /** Reads only what poll has promised, and under the lock, so the read cannot block. One read holds a full queue. */
    private void drain() {
        if (!descriptor.poll(drainingPoll, 0)) {
            return;
        }
        int length = descriptor.check(descriptor.read(events), "cannot read its edges");
        for (int at = 0; at + EVENT_BYTES <= length; at += EVENT_BYTES) {
            boolean high = events.bytes.getInt(at + EVENT_ID) == RISING;
            // The kernel names an edge by the level that it finds afterwards. If that has not changed, a whole pulse
            // came and went before it looked.
            boolean pulse = high == wasHigh;
            rose |= high || pulse;
            fell |= !high || pulse;
            wasHigh = high;
        }
    }
}
