package dev.panelgen.simulator.wire;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.simulator.VirtualSpiBus;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An SPI controller with one chip on it. */
public final class SpiHost implements VirtualSpiBus {
    private final Board board;
    private final SpiLanes widest;
    private final SpiDevice device;
    private final ByteBuffer noReply = ByteBuffer.allocate(0);
    private volatile int maxTransferBytes = 4096;
    private volatile @Nullable Frequency fixedClock;
    private byte[] sent = new byte[0];
    private byte[] received = new byte[0];

    public SpiHost(Board board, SpiLanes widest, SpiDevice device) {
        this.board = board;
        this.widest = widest;
        this.device = device;
        board.rest(Signals.CS, true);
        board.rest(Signals.SCK, false);
        Signals.SPI_LANES.subList(0, Math.max(2, widest.count())).forEach(lane -> board.rest(lane, false));
    }

    @Override
    public VirtualSpiBus limitTransfersTo(int bytes) {
        if (bytes < 1) {
            throw new IllegalArgumentException("the largest transfer must be at least 1 byte, not " + bytes);
        }
        maxTransferBytes = bytes;
        return this;
    }

    @Override
    public VirtualSpiBus fixClockAt(Frequency clock) {
        fixedClock = clock;
        return this;
    }

    @Override
    public int maxTransferBytes() {
        return maxTransferBytes;
    }

    @Override
    public Optional<Frequency> fixedClock() {
        return Optional.ofNullable(fixedClock);
    }

    @Override
    public boolean supports(SpiLanes lanes) {
        return lanes.count() <= widest.count();
    }

    @Override
    public MonotonicClock clock() {
        return board.clock();
    }

    @Override
    public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
        writeThenRead(bytes, noReply, clock, lanes);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        synchronized (board) {
            int length = request.remaining() + reply.remaining();
            SpiTiming timing = accept(length, clock, lanes);
            OptionalInt failure = board.faults().begin();
            int moved = Math.min(length, failure.orElse(length));
            if (moved > 0) {
                if (moved < length) {
                    device.expectFailure();
                }
                transfer(request, reply, moved, timing);
            }
            if (failure.isPresent()) {
                throw board.faults().failure("an SPI transfer stopped after " + moved + " of " + length + " bytes");
            }
        }
    }

    private SpiTiming accept(int length, Frequency clock, SpiLanes lanes) {
        if (length > maxTransferBytes) {
            throw new BusException(
                    "a transfer of " + length + " bytes is longer than this bus's largest, " + maxTransferBytes);
        }
        if (!supports(lanes)) {
            throw new BusException(
                    "a transfer asks for " + lanes.count() + " lanes, and this bus has " + widest.count());
        }
        Frequency actual = fixedClock().orElse(clock);
        if (actual.compareTo(clock) > 0) {
            throw new BusException("a transfer asks for at most " + clock + ", and this bus is fixed at " + actual);
        }
        return SpiTiming.of(actual, lanes);
    }

    private void transfer(ByteBuffer request, ByteBuffer reply, int length, SpiTiming timing) {
        if (sent.length < length) {
            sent = new byte[length];
            received = new byte[length];
        }
        int requestBytes = Math.min(length, request.remaining());
        request.get(sent, 0, requestBytes);
        Arrays.fill(sent, requestBytes, length, (byte) 0);
        boolean pluggedIn = board.faults().isPluggedIn();
        Arrays.fill(received, 0, length, (byte) (pluggedIn ? 0 : board.faults().floatingBits()));
        long start = board.occupy(timing.lengthNanos(length));
        board.countTransfer(length);
        try {
            for (int i = 0; pluggedIn && i < length; i++) {
                received[i] = (byte) device.exchange(sent[i] & 0xFF, timing, start, i);
            }
        } finally {
            // The transfer that broke a rule is the one that a user most wants to see.
            board.trace(
                    start,
                    () -> new SpiTrace(
                            timing, Arrays.copyOf(sent, length), Arrays.copyOf(received, length), requestBytes));
            device.deselect();
        }
        reply.put(received, requestBytes, length - requestBytes);
    }
}
