package dev.panelgen.touch;

import dev.panelgen.bus.BidirectionalPin;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.bus.OutputPin;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** For generated code: the bus and pins of a touch chip. Driving a pin that is not wired does nothing. */
public final class TouchLink {
    private static final long RETRY_NANOS = 20_000_000;
    private static final int[] NO_BYTES = {};

    private final I2cBus bus;
    private final MonotonicClock clock;
    private final int registerBytes;
    private final @Nullable OutputPin reset;
    private final @Nullable OutputPin wake;
    private final @Nullable BidirectionalPin interrupt;
    private ByteBuffer request = ByteBuffer.allocateDirect(0);
    private ByteBuffer reply = ByteBuffer.allocateDirect(0);
    private int address;
    private long patienceNanos;

    TouchLink(TouchWiring<?> wiring) {
        bus = wiring.bus;
        clock = bus.clock();
        registerBytes = wiring.chip.registerBytes;
        address = wiring.address;
        reset = wiring.reset;
        wake = wiring.wake;
        interrupt = wiring.interrupt instanceof BidirectionalPin pin ? pin : null;
    }

    /** {@return the chip's 7-bit address} */
    public int address() {
        return address;
    }

    /** Writes a register's number or a command, and any bytes behind it, and then a STOP. */
    public void write(int register, int... bytes) {
        transfer(Form.WRITE, register, bytes, 0);
    }

    /** Writes a register's number or a command, and then a STOP. */
    public void write(int register) {
        transfer(Form.WRITE, register, NO_BYTES, 0);
    }

    /** Reads as many bytes as the array holds. */
    public void read(byte[] into) {
        transfer(Form.READ, 0, NO_BYTES, into.length);
        reply.clear().get(into);
    }

    /** Writes a register's number and, after a repeated START, reads as many bytes as the array holds. */
    public void writeThenRead(int register, byte[] into) {
        transfer(Form.WRITE_THEN_READ, register, NO_BYTES, into.length);
        reply.clear().get(into);
    }

    /** Runs transfers that the chip is free to ignore. */
    public void unanswered(Runnable transfers) {
        long before = patienceNanos;
        patienceNanos = 0;
        try {
            transfers.run();
        } catch (NoAcknowledgeException expected) {
            // The transfers serve only to be the first.
        } finally {
            patienceNanos = before;
        }
    }

    /** Waits that many microseconds. */
    public void waitMicros(long micros) {
        clock.sleepNanos(micros * 1_000);
    }

    /** {@return whether the reset pin is wired} */
    public boolean drivesReset() {
        return reset != null;
    }

    /** {@return whether the wake pin is wired} */
    public boolean drivesWake() {
        return wake != null;
    }

    /** {@return whether the interrupt line is wired to a pin that can also drive it} */
    public boolean drivesInterrupt() {
        return interrupt != null;
    }

    /** Drives the reset pin. */
    public void setReset(boolean high) {
        if (reset != null) {
            reset.set(high);
        }
    }

    /** Drives the wake pin. */
    public void setWake(boolean high) {
        if (wake != null) {
            wake.set(high);
        }
    }

    /** Drives the interrupt line. */
    public void setInterrupt(boolean high) {
        if (interrupt != null) {
            interrupt.drive(high);
        }
    }

    /** Leaves the interrupt line to the chip again. */
    public void releaseInterrupt() {
        if (interrupt != null) {
            interrupt.release();
        }
    }

    void useAddress(int newAddress) {
        address = newAddress;
    }

    /** Sets for how long a transfer that is not acknowledged is repeated. */
    void setPatience(long nanos) {
        patienceNanos = nanos;
    }

    private void transfer(Form form, int register, int[] bytes, int replyLength) {
        long start = clock.nanoTime();
        while (true) {
            try {
                attempt(form, register, bytes, replyLength);
                return;
            } catch (NoAcknowledgeException e) {
                if (clock.nanoTime() - start >= patienceNanos) {
                    throw e;
                }
                clock.sleepNanos(RETRY_NANOS);
            }
        }
    }

    private void attempt(Form form, int register, int[] bytes, int replyLength) {
        request = sized(request, registerBytes + bytes.length);
        for (int i = registerBytes - 1; i >= 0; i--) {
            request.put((byte) (register >> (8 * i)));
        }
        for (int value : bytes) {
            request.put((byte) value);
        }
        request.flip();
        reply = sized(reply, replyLength);
        switch (form) {
            case WRITE -> bus.write(address, request);
            case READ -> bus.read(address, reply);
            case WRITE_THEN_READ -> bus.writeThenRead(address, request, reply);
        }
    }

    private static ByteBuffer sized(ByteBuffer buffer, int length) {
        return buffer.capacity() < length
                ? ByteBuffer.allocateDirect(length)
                : buffer.clear().limit(length);
    }

    private enum Form {
        WRITE,
        READ,
        WRITE_THEN_READ
    }
}
