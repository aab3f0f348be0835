package dev.panelgen.simulator.wire;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.simulator.VirtualI2cBus;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.I2cTrace.Message;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An I2C master with one chip on it. */
public final class I2cHost implements VirtualI2cBus {
    private static final Frequency FASTEST = Frequency.ofHertz(3_400_000);

    private final Board board;
    private final I2cDevice device;
    private volatile Frequency clock = Frequency.ofHertz(400_000);
    private String lastLine = "";

    public I2cHost(Board board, I2cDevice device) {
        this.board = board;
        this.device = device;
        board.rest(Signals.SCL, true);
        board.rest(Signals.SDA, true);
    }

    @Override
    public VirtualI2cBus fixClockAt(Frequency clock) {
        if (clock.compareTo(FASTEST) > 0) {
            throw new IllegalArgumentException("an I2C bus runs at up to " + FASTEST + ", not " + clock);
        }
        this.clock = clock;
        return this;
    }

    @Override
    public Optional<Frequency> fixedClock() {
        return Optional.of(clock);
    }

    @Override
    public MonotonicClock clock() {
        return board.clock();
    }

    @Override
    public void write(int address, ByteBuffer bytes) {
        transact(address, bytes, null);
    }

    @Override
    public void read(int address, ByteBuffer reply) {
        transact(address, null, reply);
    }

    @Override
    public void writeThenRead(int address, ByteBuffer request, ByteBuffer reply) {
        transact(address, request, reply);
    }

    private void transact(int address, @Nullable ByteBuffer request, @Nullable ByteBuffer reply) {
        if (address < 0 || address > 0x7F) {
            throw new IllegalArgumentException(
                    "an I2C address has 7 bits, without the read bit: 0x" + Integer.toHexString(address) + " has more");
        }
        synchronized (board) {
            int length = (request == null ? 0 : request.remaining()) + (reply == null ? 0 : reply.remaining());
            OptionalInt failure = board.faults().begin();
            int moved = Math.min(length, failure.orElse(length));
            if (failure.isEmpty() || moved > 0) {
                transfer(address, request, reply, moved);
            }
            if (failure.isPresent()) {
                throw board.faults().failure("an I2C transfer stopped after " + moved + " of " + length + " bytes");
            }
        }
    }

    private void transfer(int address, @Nullable ByteBuffer request, @Nullable ByteBuffer reply, int length) {
        long now = board.clock().nanoTime();
        if (!board.faults().isPluggedIn() || !device.acknowledges(address, now)) {
            record(new I2cTrace(clock, address, false, List.of(new Message(request == null, new byte[0]))), 0);
            throw new NoAcknowledgeException("no device acknowledged I2C address 0x" + Notation.hex(address)
                    + ": it may be absent, in reset, starting, asleep or at another address");
        }
        byte[] sent = new byte[request == null ? 0 : Math.min(length, request.remaining())];
        byte[] received = new byte[length - sent.length];
        List<Message> messages = new ArrayList<>(2);
        try {
            if (request != null) {
                request.get(sent);
                messages.add(new Message(false, sent));
                device.write(sent, now);
            }
            if (reply != null && (request == null || received.length > 0)) {
                messages.add(new Message(true, received));
                device.read(received, request != null, now);
                reply.put(received);
            }
        } finally {
            record(new I2cTrace(clock, address, true, messages), length);
        }
    }

    private void record(I2cTrace trace, int bytes) {
        board.countTransfer(bytes);
        board.trace(board.occupy(trace.lengthNanos()), () -> trace);
        StringBuilder line = new StringBuilder("I2C " + Notation.hex(trace.address()) + ":");
        for (Message message : trace.messages()) {
            line.append(message.read() ? " ->" : "");
            for (byte value : message.bytes()) {
                line.append(' ').append(Notation.hex(value));
            }
        }
        line.append(trace.acknowledged() ? "" : " NACK");
        // A polling loop repeats one line without end, so its copies share their text.
        if (!lastLine.contentEquals(line)) {
            lastLine = line.toString();
        }
        board.transcript().addEvent(lastLine);
    }
}
