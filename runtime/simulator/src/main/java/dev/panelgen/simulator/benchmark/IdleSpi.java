package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.simulator.VirtualClock;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.Map;

/** A chip that is always ready. It takes every write at once, and has a fixed answer for each 24-bit address. */
final class IdleSpi implements SpiBus {
    /** The default of spidev's {@code bufsiz}. */
    private static final int LARGEST_TRANSFER = 4096;

    private final MonotonicClock clock = new VirtualClock();
    private final Meter meter;
    // Arrays, because a look-up in the map would box its key.
    private final int[] addresses;
    private final int[] values;

    IdleSpi(Meter meter, Map<Integer, Integer> answers) {
        this.meter = meter;
        addresses = answers.keySet().stream().mapToInt(Integer::intValue).toArray();
        values = answers.values().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public void write(ByteBuffer bytes, Frequency rate, SpiLanes lanes) {
        meter.consume(bytes);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency rate, SpiLanes lanes) {
        int address = 0;
        for (int i = 0; i < 3 && request.hasRemaining(); i++) {
            address = address << 8 | (request.get() & 0xFF);
        }
        meter.consume(request);
        for (int value = answer(address); reply.hasRemaining(); value >>>= 8) {
            reply.put((byte) value);
        }
    }

    @Override
    public int maxTransferBytes() {
        return LARGEST_TRANSFER;
    }

    @Override
    public boolean supports(SpiLanes lanes) {
        return true;
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }

    private int answer(int address) {
        for (int i = 0; i < addresses.length; i++) {
            if (addresses[i] == address) {
                return values[i];
            }
        }
        return 0;
    }
}
